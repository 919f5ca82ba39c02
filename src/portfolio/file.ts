import { checkPortfolio } from './check'
import { parseJson } from './json'
import { FORMAT_VERSION, LIMITS } from './limits'
import { valueAt } from './place'
import { InputError } from '../feedback/problem'
import type { Portfolio } from './schema'

/** Call with the size on disk, before reading the file. */
export function checkPortfolioSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError('The file is larger than the limit of 10 MB for a portfolio.')
}

export function readPortfolioFile(bytes: Uint8Array): Portfolio {
  checkPortfolioSize(bytes.length)
  const data = parseJson(bytes)
  if (valueAt(data, ['format']) !== 'bidpath-portfolio') {
    throw new InputError('This is not a Bidpath portfolio: its "format" must be "bidpath-portfolio".')
  }
  const version = valueAt(data, ['version'])
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `The file is from a newer Bidpath (format version ${version}; this one reads ${FORMAT_VERSION}). Update Bidpath to open it.`,
    )
  }
  return checkPortfolio(data)
}

/** Indented for people, unless that alone would take it past the size that can be read back. */
export function writePortfolioFile(portfolio: Portfolio): Uint8Array {
  const encode = (indent: number) => new TextEncoder().encode(`${JSON.stringify(portfolio, null, indent)}\n`)
  const indented = encode(2)
  return indented.length <= LIMITS.fileBytes ? indented : encode(0)
}
