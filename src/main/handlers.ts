import type { commands } from '../ipc/commands'
import type { HandlersFor } from './context'
import { appHandlers } from './handlers/app'
import { historyHandlers } from './handlers/history'
import { importHandlers } from './handlers/imports'
import { portfolioHandlers } from './handlers/portfolios'
import { reportHandlers } from './handlers/reports'
import { solverHandlers } from './handlers/solver'

export const allHandlers: HandlersFor<typeof commands> = (context) => ({
  ...appHandlers(context),
  ...portfolioHandlers(context),
  ...solverHandlers(context),
  ...historyHandlers(context),
  ...importHandlers(context),
  ...reportHandlers(context),
})
