export type FieldPath = (string | number)[]

/** One fault in what a user gave us. */
export interface Problem {
  /** Leads from the portfolio to the field, so that a form can show the cause beside it. */
  path: FieldPath
  /** The same place in words: `tender T3 (Ring road), markup.max`. Empty for a whole file. */
  place: string
  cause: string
}

const MOST_LISTED = 20

export const describeProblem = ({ place, cause }: Problem): string => (place ? `${place}: ${cause}` : cause)

/** Bad input, as opposed to a fault of ours: shown without a stack trace, and exit code 2. */
export class InputError extends Error {
  override readonly name = 'InputError'
  readonly problems: Problem[]

  constructor(problems: Problem[] | string) {
    const all = typeof problems === 'string' ? [{ path: [], place: '', cause: problems }] : problems
    const lines = all.slice(0, MOST_LISTED).map(describeProblem)
    if (all.length > MOST_LISTED) lines.push(`and ${all.length - MOST_LISTED} more`)
    super(lines.join('\n'))
    this.problems = all
  }
}
