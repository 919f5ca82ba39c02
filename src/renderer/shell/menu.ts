import { onScopeDispose } from 'vue'
import type { MenuAction } from '../../ipc/events'
import { toastError } from '../components/toasts'
import { commitTyping } from './typing'

/** Handles a menu item for as long as the calling component or store lives. A failure is shown to the user. */
export function onMenu(action: MenuAction, handler: () => unknown): void {
  onScopeDispose(
    window.bidpath.on('menu', (chosen) => {
      if (chosen !== action) return
      if (action !== 'undo' && action !== 'redo') commitTyping()
      Promise.resolve().then(handler).catch(toastError)
    }),
  )
}
