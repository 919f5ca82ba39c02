const ABSURD_RATIO = 5

/** A bid this far above or below the estimate is a slip of the pen, or a price for something else. */
export const isAbsurd = (amount: number, estimate: number | null | undefined): boolean =>
  !!estimate && (amount > estimate * ABSURD_RATIO || amount < estimate / ABSURD_RATIO)
