import { median } from 'd3-array'

export const ROUNDS = 5

/** Round after round of every trial, so that a busy moment on the machine touches all alike. */
export const inRounds = <Round>(round: () => Round): Round[] => Array.from({ length: ROUNDS }, round)

/** The median of each field, taken apart from the others. */
export const mediansOf = <Field extends string>(measures: Record<Field, number>[], fields: Field[]) =>
  Object.fromEntries(
    fields.map((field) => [field, median(measures, (measure) => measure[field]) ?? NaN]),
  ) as Record<Field, number>
