import type { Tender } from './schema'

/** From this chance of winning on, a bid at the highest markup is a sharp price that the limit holds down. */
const FAIR_CHANCE = 0.25

/** Whether a bid is a long shot: "bid high, in case few turn up". An average of such bids counts too. */
export const countsOnFewRivals = (
  { markup: { min, max } }: Tender,
  markup: number,
  winChance: number,
): boolean => max > min && markup >= max - 1e-9 && winChance < FAIR_CHANCE
