import { readPortfolioFile } from '../../../portfolio/file'

export const portfolioTasks = {
  'portfolios.read': (bytes: Uint8Array) => readPortfolioFile(bytes),
}
