import { useEventListener } from '@vueuse/core'
import { toastError } from '../components/toasts'
import { useImportStore } from '../importing/store'
import { pastedTable } from '../shell/pasted-table'
import { readClipboard, writeClipboard } from '../../notation/pasted-cells'
import type { GridCommands } from './commands'
import type { GridSelection } from './selection'

const hasFigures = (row: string[]): boolean => row.some((cell) => /\d/.test(cell))

/** Headings name their columns, which may then come in any order. */
const hasHeadings = ([first, ...rest]: string[][]): boolean =>
  first.filter(Boolean).length > 1 &&
  rest.some(hasFigures) &&
  !first.some((cell) => /^\W*\d/.test(cell)) &&
  (first.filter(Boolean).length > 2 || first.some((cell) => /estimate|cost|value/i.test(cell)))

/** Copy, cut and paste for the grid. With the focus elsewhere on the screen, a paste adds tenders at the end. */
export function useCopyPaste(
  grid: () => HTMLElement | null,
  selection: GridSelection,
  commands: GridCommands,
): void {
  const importing = useImportStore()
  const focused = () => document.activeElement === grid()

  useEventListener(document, ['copy', 'cut'], (event: ClipboardEvent) => {
    if (!focused()) return
    event.preventDefault()
    event.clipboardData?.setData('text/plain', writeClipboard(commands.copy()))
    if (event.type === 'cut') commands.clear()
  })

  async function paste(text: string): Promise<void> {
    const block = readClipboard(text)
    if (!block.length) return
    if (hasHeadings(block)) return importing.start('tenders', text)
    if (!focused()) selection.select({ row: Infinity, col: 0 })
    grid()?.focus()
    commands.paste(block)
  }

  useEventListener(document, 'paste', (event) => {
    const text = pastedTable(event)
    if (text) paste(text).catch(toastError)
  })
}
