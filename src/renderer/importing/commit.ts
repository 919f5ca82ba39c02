import type { Mapping } from '../../importing/options'
import { addListedTenders } from '../../importing/tender-list/add'
import { InputError } from '../../feedback/problem'
import type { Progress } from '../../feedback/progress'
import { call } from '../bridge'
import { toast, toastError } from '../components/toasts'
import { formatCount } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import type { ImportFile } from './files'

type Mappings = Record<string, Mapping>

export async function commitResults(
  files: ImportFile[],
  mappings: Mappings,
  onProgress: Progress,
): Promise<void> {
  const { importId, added, duplicates } = await call(
    'imports.commit',
    {
      ids: files.flatMap(({ id }) => id ?? []),
      mappings,
    },
    { onProgress },
  )
  const known = duplicates ? ` ${formatCount(duplicates, 'tender was', 'tenders were')} there already.` : ''
  const undo =
    importId === null ? undefined : { label: 'Undo', run: () => call('history.undoImport', { id: importId }) }
  useShellStore().go('rivals')
  toast(`Added ${added ? formatCount(added, 'tender') : 'no new tender'} to the history.${known}`, {
    action: undo,
  })
}

export async function commitLists(files: ImportFile[], mappings: Mappings): Promise<void> {
  const portfolios = usePortfolioStore()
  const lists = files.map(({ preview }) => preview?.listed ?? [])
  // Each file was checked against the portfolio, but not against the others.
  const listed = lists.flatMap((list, at) => {
    const earlier = new Set(
      lists.slice(0, at).flatMap((other) => other.map((tender) => JSON.stringify(tender))),
    )
    return list.filter((tender) => !earlier.has(JSON.stringify(tender)))
  })
  const label = `Import ${formatCount(listed.length, 'tender')}`
  const problems = portfolios.edit(label, (draft) => addListedTenders(draft, listed))
  if (problems.length) throw new InputError(problems)
  useShellStore().go('pipeline')
  const imported = portfolios.portfolio
  const undo = () =>
    portfolios.portfolio === imported
      ? portfolios.undo()
      : toast('There have been edits since. Use Undo in the Edit menu.')
  toast(`Added ${formatCount(listed.length, 'tender')} to the pipeline.`, {
    action: { label: 'Undo', run: undo },
  })
  if (Object.keys(mappings).length) await call('imports.rememberListMappings', { mappings }).catch(toastError)
}
