import { useEventListener } from '@vueuse/core'
import { toastError } from '../components/toasts'
import { useImportStore } from '../importing/store'
import { useShellStore } from '../stores/shell'
import { importPortfolio } from './portfolio-files'

const isPortfolio = ({ name }: File): boolean => /\.json$/i.test(name)

/** A dropped .json is a portfolio. Other files are tenders on the Pipeline screen, and bid results elsewhere or in a folder. */
export function useFileDrop(): void {
  const shell = useShellStore()
  const importing = useImportStore()

  // When the page redraws under the pointer, the last event before the drop is a `dragenter`.
  useEventListener(
    ['dragenter', 'dragover'],
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  )
  useEventListener('drop', async (event) => {
    const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file')
    if (!items.length || event.defaultPrevented) return
    event.preventDefault()
    // Taken at once: the items are emptied when the event ends.
    const entries = items.map((item) => item.webkitGetAsEntry())
    const folders = entries.filter((entry): entry is FileSystemDirectoryEntry => !!entry?.isDirectory)
    const files = items.flatMap((item, at) => (entries[at]?.isDirectory ? [] : (item.getAsFile() ?? [])))
    const kind = shell.screen === 'pipeline' && !folders.length ? 'tenders' : 'results'
    const tables = files.filter((file) => !isPortfolio(file))
    for (const file of files.filter(isPortfolio)) await importPortfolio(file).catch(toastError)
    if (tables.length || folders.length) await importing.start(kind, { dropped: tables, folders })
  })
}
