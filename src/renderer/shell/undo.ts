import { useEventListener } from '@vueuse/core'
import { usePortfolioStore } from '../stores/portfolio'
import { onMenu } from './menu'

/** Text that is still being typed has its own undo. A field that has handed in its text says so. */
const isTyping = (): boolean =>
  !!document.activeElement?.matches(
    'textarea, input:is([type="text"], [type="search"], :not([type])):not([data-settled])',
  )

/** Undo and redo, from the menu and the keyboard. */
export function useUndo(): void {
  const store = usePortfolioStore()

  function travel(way: 'undo' | 'redo'): void {
    if (isTyping()) document.execCommand(way)
    else store[way]()
  }

  onMenu('undo', () => travel('undo'))
  onMenu('redo', () => travel('redo'))
  useEventListener('keydown', (event) => {
    const key = event.key.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
    // This also keeps the menu's shortcut from doing it a second time.
    event.preventDefault()
    travel(key === 'y' || event.shiftKey ? 'redo' : 'undo')
  })
}
