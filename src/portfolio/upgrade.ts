import { InputError } from '../feedback/problem'
import { checkPortfolio } from './check'
import { FORMAT_VERSION } from './limits'
import { valueAt } from './place'
import type { Portfolio } from './schema'

/**
 * The one way in for a portfolio that was stored, in a file or in the database. Every release so far has written
 * format version 1. The step from an older version to a newer one belongs here, before the check.
 */
export function upgradePortfolio(data: unknown): Portfolio {
  if (valueAt(data, ['format']) !== 'bidpath-portfolio') {
    throw new InputError('This is not a Bidpath portfolio: its "format" must be "bidpath-portfolio".')
  }
  const version = valueAt(data, ['version'])
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `The portfolio is from a newer Bidpath (format version ${version}; this one reads ${FORMAT_VERSION}). Update Bidpath to open it.`,
    )
  }
  return checkPortfolio(data)
}
