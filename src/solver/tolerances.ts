// The tolerances that several parts of the solver must agree on. Each of the others stands beside its one use.

/** Markups this close are one: a price ÷ an estimate, less 1, is rounded in its sixteenth digit. */
export const MARKUP_ROUNDING = 1e-12

/** Chances this close are one: 1 − 0.9 is not quite 0.1, nor is a sum of scenarios' weights. */
export const CHANCE_ROUNDING = 1e-10

/** A sum of money may pass a limit by this share of it, which is all that adding in another order can do. */
export const SUM_ROUNDING = 1e-12

/** An offer's finite list of markups misses the best by far less than this share of its cost. Every bound adds it. */
export const OFFER_ERROR = 1e-6
