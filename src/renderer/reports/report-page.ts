import '../styles/tokens.css'
import '../styles/base.css'
import '../styles/layout.css'
import '../styles/controls.css'
import '../styles/data.css'
import './report.css'
import { createApp, nextTick } from 'vue'
import type { PdfReport } from '../../reports/report'
import { ON_PAPER } from '../charts/colours'
import { setLocale } from '../format/locale'
import { showMoneyAsIn } from '../format/money'
import BidSheet from './BidSheet.vue'
import PortfolioPages from './PortfolioPages.vue'

/** What Letter, the shorter paper, holds inside its margins, in CSS pixels. */
const PAGE_HEIGHT = 955

/** Very large sums can make a table wider than the paper. */
function shrinkWideTables(sheet: HTMLElement): void {
  for (const table of sheet.querySelectorAll('table')) {
    const share = table.parentElement!.clientWidth / table.offsetWidth
    if (share < 1) table.style.zoom = String(share * 0.98)
  }
}

function shrinkToOnePage(sheet: HTMLElement): void {
  const { height } = sheet.getBoundingClientRect()
  if (height <= PAGE_HEIGHT) return
  Object.assign(sheet.style, { scale: String(PAGE_HEIGHT / height), transformOrigin: 'top' })
  Object.assign(document.body.style, { height: `${PAGE_HEIGHT}px`, contain: 'strict', width: '100%' })
}

/** Main calls this, and prints once it resolves. A fault in any part must fail the report, not leave a gap in it. */
async function showReport(report: PdfReport): Promise<void> {
  setLocale(report.locale, report.formats)
  showMoneyAsIn(report.portfolio)
  document.title = `Bidpath · ${report.portfolio.name}`
  const faults: unknown[] = []
  const app = createApp(report.kind === 'bid' ? BidSheet : PortfolioPages, { report }).provide(ON_PAPER, true)
  app.config.errorHandler = (fault) => faults.push(fault)
  const sheet = document.getElementById('report')!
  app.mount(sheet)
  await nextTick()
  if (faults.length) throw faults[0]
  shrinkWideTables(sheet)
  if (report.kind === 'bid') shrinkToOnePage(sheet)
}

Object.assign(window, { showReport })
