import type { InputOf, OutputOf } from './command'
import { appCommands } from './commands/app'
import { historyCommands } from './commands/history'
import { importCommands } from './commands/imports'
import { portfolioCommands } from './commands/portfolios'
import { reportCommands } from './commands/reports'
import { solverCommands, studyCommands } from './commands/solver'

/** All that the window may ask of main. */
export const commands = {
  ...appCommands,
  ...portfolioCommands,
  ...solverCommands,
  ...studyCommands,
  ...historyCommands,
  ...importCommands,
  ...reportCommands,
}

export type CommandName = keyof typeof commands
export type CommandInput<Name extends CommandName> = InputOf<(typeof commands)[Name]>
export type CommandOutput<Name extends CommandName> = OutputOf<(typeof commands)[Name]>
