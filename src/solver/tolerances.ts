// The tolerances that several parts of the solver must agree on. Each of the others stands beside its one use.

/** Markups this close are one: a price ÷ an estimate, less 1, is rounded in its sixteenth digit. */
export const MARKUP_ROUNDING = 1e-12

/** A sum of money may pass a limit by this share of it, which is all that adding in another order can do. */
export const SUM_ROUNDING = 1e-12
