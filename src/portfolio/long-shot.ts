import type { Tender } from './schema'

/** A bid at the highest markup that wins at least this often is a real price, held down by the limit. */
const FAIR_CHANCE = 0.25

/** Whether a bid is a long shot: at the highest markup, and unlikely to win unless few rivals turn up. */
export const countsOnFewRivals = (
  { markup: { min, max } }: Tender,
  markup: number,
  winChance: number,
): boolean => max > min && markup >= max - 1e-9 && winChance < FAIR_CHANCE
