import type { Problem } from '../../feedback/problem'

export interface FieldProps {
  label: string
  /** Keeps the label for screen readers only, as in a table. */
  hideLabel?: boolean
  /** A key in `help/terms/`. */
  help?: string
  hint?: string
  error?: string
  disabled?: boolean
}

export interface TypedFieldProps extends FieldProps {
  placeholder?: string
  /** Offered as it is typed. Any other text is taken too. */
  suggestions?: string[]
  /** A FormDialog does not act while it is empty. */
  required?: boolean
  /** Also hands in each readable value as it is typed. */
  live?: boolean
}

/** In place of `v-model`: stores a value, or answers with the problems that the field then shows. */
export type Save<Value> = (value: Value) => Problem[]

export function causeOf(problems: Problem[]): string | undefined {
  const cause = problems[0]?.cause
  return cause && cause[0].toUpperCase() + cause.slice(1) + (/[.?]$/.test(cause) ? '' : '.')
}

/** Makes one undoable change to a part of the portfolio. `what` names it: "the estimate". */
export type Change<Part> = (what: string, recipe: (part: Part) => unknown) => Problem[]
