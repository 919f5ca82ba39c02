import { regionOf } from '../../notation/region'
import type { PdfReport } from '../../reports/report'
import { cancelled } from '../failure'
import { createLockedWindow } from '../security/locked-window'
import { appUrl } from '../security/scheme'

/** In inches. report.css sizes its sheet to fit both A4 and Letter inside these. */
const MARGINS = { top: 0.45, bottom: 0.55, left: 0.5, right: 0.5 }

// Chromium fills the spans in as text, so the title needs no escaping.
const FOOTER = `<div style="display: flex; gap: 2em; box-sizing: border-box; width: 100vw; padding: 0 0.5in; font: 7pt sans-serif; color: #566170">
  <span class="title" style="flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap"></span>
  <span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span>
</div>`

/** Lays the report out in a hidden window and answers with its PDF. */
export async function printReport(report: PdfReport, signal: AbortSignal): Promise<Uint8Array> {
  if (signal.aborted) throw cancelled()
  const window = createLockedWindow({ show: false, width: 900, height: 1100 })
  const page = window.webContents
  // A page that has gone never answers, so the wait for it must be ended from outside.
  const stopped = new Promise<never>((_resolve, reject) => {
    signal.addEventListener('abort', () => reject(cancelled()))
    page.once('render-process-gone', () => reject(new Error('the report’s window stopped')))
  })

  async function print(): Promise<Uint8Array> {
    await page.loadURL(appUrl('report.html'))
    // As one string literal, which no text in the report can break out of.
    const data = JSON.stringify(JSON.stringify(report))
    await page.executeJavaScript(`showReport(JSON.parse(${data}))`)
    return page.printToPDF({
      pageSize: regionOf(report.locale, report.formats).paper,
      margins: MARGINS,
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
    })
  }

  try {
    return await Promise.race([print(), stopped])
  } finally {
    window.destroy()
  }
}
