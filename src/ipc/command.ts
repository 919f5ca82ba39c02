import type { z } from 'zod'

/** One thing that the window may ask of main. Main checks every request against `input`. */
export interface Command<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input
  /** Carries the answer's type, and is never set. */
  output?: Output
}

export type InputOf<C extends Command> = z.infer<C['input']>
export type OutputOf<C extends Command> = C extends Command<z.ZodType, infer Output> ? Output : never

/** `command(schema).answers<Output>()` */
export const command = <Input extends z.ZodType>(input: Input) => ({
  answers: <Output>(): Command<Input, Output> => ({ input }),
})
