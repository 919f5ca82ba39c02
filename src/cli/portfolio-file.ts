import { checkPortfolioSize, readPortfolioFile } from '../portfolio/file'
import type { Portfolio } from '../portfolio/schema'
import { readFile } from './files'

export const loadPortfolio = (path: string): Portfolio =>
  readFile(path, checkPortfolioSize, readPortfolioFile)
