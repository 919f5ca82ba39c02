import type { Command, InputOf, OutputOf } from '../ipc/command'
import type { Events } from '../ipc/events'
import type { Closing } from './closing'
import type { FileDialogs } from './file-dialogs'
import type { Preferences } from './preferences'
import type { Store } from './store/store'
import type { RunOptions, UtilityHost } from './utility/host'

/** What the handlers work with. */
export interface Context {
  store: Store
  preferences: Preferences
  dialogs: FileDialogs
  utility: UtilityHost
  closing: Closing
  /** Tells the main window. */
  send<Name extends keyof Events>(
    name: Name,
    ...data: Events[Name] extends undefined ? [] : [Events[Name]]
  ): void
}

/** `call` carries the window's cancel and progress, and can be handed to `utility.run` as it is. */
export type Handlers<Commands extends Record<string, Command>> = {
  [Name in keyof Commands]: (
    input: InputOf<Commands[Name]>,
    call: Required<RunOptions>,
  ) => OutputOf<Commands[Name]> | Promise<OutputOf<Commands[Name]>>
}

export type HandlersFor<Commands extends Record<string, Command>> = (context: Context) => Handlers<Commands>
