import { InputError } from '../../feedback/problem'
import type { Portfolio } from '../../portfolio/schema'
import { upgradePortfolio } from '../../portfolio/upgrade'
import { FailureError } from '../failure'

/** A portfolio or a version, as the database holds it. */
export function portfolioIn(document: string): Portfolio {
  try {
    return upgradePortfolio(JSON.parse(document))
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'Its text is damaged.'
    throw new FailureError(
      'storage',
      `This stored portfolio cannot be opened, and is left as it is. A backup may hold a sound copy.\n${cause}`,
    )
  }
}
