import { parseJson } from './json'
import { LIMITS } from './limits'
import { InputError } from '../feedback/problem'
import type { Portfolio } from './schema'
import { upgradePortfolio } from './upgrade'

/** Call with the size on disk, before reading the file. */
export function checkPortfolioSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError('The file is larger than the limit of 10 MB for a portfolio.')
}

export function readPortfolioFile(bytes: Uint8Array): Portfolio {
  checkPortfolioSize(bytes.length)
  return upgradePortfolio(parseJson(bytes))
}

/** Indented for people, unless that alone would take it past the size that can be read back. */
export function writePortfolioFile(portfolio: Portfolio): Uint8Array {
  const encode = (indent: number) => new TextEncoder().encode(`${JSON.stringify(portfolio, null, indent)}\n`)
  const indented = encode(2)
  return indented.length <= LIMITS.fileBytes ? indented : encode(0)
}
