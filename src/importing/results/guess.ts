import type { ResultRole } from '../options'

/** A column's role as its heading and content suggest. Of two columns in one role, the higher rank is used. */
export interface Guess {
  role: ResultRole
  rank: number
  /** The firm that the heading names, as in "Acme unit price". */
  owner?: string
}

/** How plainly a role was stated. */
export const RANKS = { empty: -10, doubtful: -2, vague: -1, plain: 0, telling: 1, given: 10 }

/** Orders columns within one of the `RANKS`. Each merit counts for more than all those after it together. */
export const rankBy = (...merits: boolean[]): number =>
  merits.reduce((rank, holds, at) => rank + Number(holds) / 2 ** (at + 1), 0)

export const guess = (role: ResultRole, rank = RANKS.plain): Guess => ({ role, rank })

export const IGNORE = guess('ignore')
