import type { historyCommands } from '../../ipc/commands/history'
import type { HandlersFor } from '../context'

export const historyHandlers: HandlersFor<typeof historyCommands> = () => ({})
