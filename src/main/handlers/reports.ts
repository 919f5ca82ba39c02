import type { reportCommands } from '../../ipc/commands/reports'
import type { HandlersFor } from '../context'

export const reportHandlers: HandlersFor<typeof reportCommands> = () => ({})
