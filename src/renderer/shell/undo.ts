import { useEventListener } from '@vueuse/core'
import { toast } from '../components/toasts'
import { usePortfolioStore } from '../stores/portfolio'
import { onMenu } from './menu'

/** Text that is still being typed has its own undo. A field that has handed in its text says so. */
const isTyping = (): boolean =>
  !!document.activeElement?.matches(
    'textarea, input:is([type="text"], [type="search"], :not([type])):not([data-settled])',
  )

/** A dialog that has changed nothing yet must not have the portfolio change behind it. */
const isAsking = (): boolean => !!document.querySelector('.dialog:not(:has([data-live]))')

/** Says what it did, since the change may be on another screen. */
export function travel(way: 'undo' | 'redo'): void {
  const store = usePortfolioStore()
  const label = way === 'undo' ? store.undoLabel : store.redoLabel
  store[way]()
  if (label) toast(`${way === 'undo' ? 'Undone' : 'Redone'}: ${label}`, { topic: 'edit' })
}

/** Undo and redo, from the menu and the keyboard. */
export function useUndo(): void {
  function answer(way: 'undo' | 'redo'): void {
    if (isTyping() || isAsking()) document.execCommand(way)
    else travel(way)
  }

  onMenu('undo', () => answer('undo'))
  onMenu('redo', () => answer('redo'))
  useEventListener('keydown', (event) => {
    const key = event.key.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
    // This also keeps the menu's shortcut from doing it a second time.
    event.preventDefault()
    answer(key === 'y' || event.shiftKey ? 'redo' : 'undo')
  })
}
