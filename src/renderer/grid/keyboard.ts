import { shallowRef } from 'vue'
import type { GridCommands } from './commands'
import type { GridSelection } from './selection'
import type { SheetState } from './sheet'

const PAGE_ROWS = 10
const STEPS: Record<string, [rows: number, cols: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
}

/** The keys of a spreadsheet. `open` shows the active tender's form. */
export function useGridKeyboard(
  sheet: SheetState,
  selection: GridSelection,
  commands: GridCommands,
  open: () => void,
) {
  const { active, corner } = selection
  /** While the cell is `amended`, arrows move the caret. Text typed over it is ended by an arrow. */
  const editing = shallowRef<{ start: string; amended: boolean }>()
  /** Enter returns to the column in which a run of Tabs began. */
  let tabbedFrom: number | undefined
  /** After Escape, Tab leaves the grid. */
  let released = false

  function amend(): void {
    selection.select(active.value)
    editing.value = {
      start: sheet.cellAt(active.value.row, sheet.columns.value[active.value.col]).text,
      amended: true,
    }
  }

  function finish(text?: string): void {
    if (!editing.value) return
    editing.value = undefined
    if (text !== undefined) commands.type(text)
  }

  function step({ key, shiftKey }: KeyboardEvent, jump: boolean): void {
    const [rows, cols] = STEPS[key] ?? [0, 0]
    const from = shiftKey ? corner.value : active.value
    const down = jump && (key === 'Home' || key === 'End') ? cols : rows
    const edge = down < 0 ? 0 : Math.max(from.row, sheet.filledRows.value - 1)
    const row = jump && down ? edge : from.row + rows
    selection.goTo({ row, col: from.col + (jump && cols ? cols * Infinity : cols) }, shiftKey)
  }

  function tab(back: boolean): boolean {
    const width = selection.last().col + 1
    const next = active.value.row * width + active.value.col + (back ? -1 : 1)
    const row = Math.floor(next / width)
    if (row < 0 || row > selection.last().row) return false
    tabbedFrom ??= active.value.col
    selection.select({ row, col: next % width })
    return true
  }

  function shortcut({ key }: KeyboardEvent): boolean {
    const letter = key.toLowerCase()
    if (key === 'Enter') open()
    else if (letter === 'd') commands.fillDown()
    else if (letter === 'a') selection.selectRows(0, sheet.filledRows.value - 1)
    else return false
    return true
  }

  /** Answers with whether the key was the grid's. */
  function press(event: KeyboardEvent): boolean {
    const { key, shiftKey, altKey } = event
    // AltGr arrives as Ctrl and Alt, and types a character.
    const command = (event.ctrlKey || event.metaKey) && !altKey
    if (['Shift', 'Control', 'Meta', 'Alt'].includes(key)) return false
    const leaving = released
    released = key === 'Escape'
    if (key === 'Tab') return !leaving && tab(shiftKey)
    const home = tabbedFrom
    if (STEPS[key] || key === 'Enter') tabbedFrom = undefined

    if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) commands.move(key === 'ArrowUp' ? -1 : 1)
    else if (STEPS[key]) step(event, command)
    else if (command) return shortcut(event)
    else if (key === 'Enter')
      selection.select({ row: active.value.row + (shiftKey ? -1 : 1), col: home ?? active.value.col })
    else if (key === 'F2') amend()
    else if (key === 'Escape') commands.dropUnread()
    else if (key === 'Delete' || key === 'Backspace') commands.clear()
    else if (key === ' ' && shiftKey) selection.selectRows(active.value.row, corner.value.row)
    else if (key.length === 1 || key === 'Process' || key === 'Dead') {
      selection.select(active.value)
      editing.value = { start: key.length === 1 ? key : '', amended: false }
    } else return false
    return true
  }

  function onKeydown(event: KeyboardEvent): void {
    if (editing.value) {
      const { key, isComposing } = event
      const ends = key === 'Enter' || key === 'Tab' || (key.startsWith('Arrow') && !editing.value.amended)
      if (key === 'Escape') return finish()
      if (isComposing || !ends) return
      finish((event.target as HTMLInputElement).value)
    }
    if (press(event)) event.preventDefault()
  }

  return { editing, amend, finish, onKeydown, forgetTabs: () => (tabbedFrom = undefined) }
}
