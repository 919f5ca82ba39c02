import type { importCommands } from '../../ipc/commands/imports'
import type { HandlersFor } from '../context'

export const importHandlers: HandlersFor<typeof importCommands> = () => ({})
