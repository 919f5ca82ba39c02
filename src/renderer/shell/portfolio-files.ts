import { checkPortfolioSize } from '../../portfolio/file'
import type { Portfolio } from '../../portfolio/schema'
import { call } from '../bridge'
import { toast } from '../components/toasts'
import { useShellStore } from '../stores/shell'

/** From a dropped file, or without one from a file that the user picks. */
export async function importPortfolio(file?: File): Promise<void> {
  if (file) checkPortfolioSize(file.size)
  const stored = await call('portfolios.import', { bytes: file && new Uint8Array(await file.arrayBuffer()) })
  if (stored) useShellStore().enter(stored)
}

export async function exportPortfolio(portfolio: Portfolio): Promise<void> {
  const name = await call('portfolios.export', { portfolio })
  if (name) toast(`Exported to ${name}.`)
}
