import { useEventListener } from '@vueuse/core'
import { toastError } from '../components/toasts'
import { useImportStore } from '../importing/store'
import { useShellStore } from '../stores/shell'
import { importPortfolio } from './portfolio-files'

const isPortfolio = ({ name }: File): boolean => /\.json$/i.test(name)

/** A dropped .json is a portfolio. Other files are tenders on the Pipeline screen, and bid results elsewhere. */
export function useFileDrop(): void {
  const shell = useShellStore()
  const importing = useImportStore()

  useEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  )
  useEventListener('drop', async (event) => {
    const files = [...(event.dataTransfer?.files ?? [])]
    if (!files.length || event.defaultPrevented) return
    event.preventDefault()
    const kind = shell.screen === 'pipeline' ? 'tenders' : 'results'
    const tables = files.filter((file) => !isPortfolio(file))
    for (const file of files.filter(isPortfolio)) await importPortfolio(file).catch(toastError)
    if (tables.length) await importing.start(kind, tables)
  })
}
