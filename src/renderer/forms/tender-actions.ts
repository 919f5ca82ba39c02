import { removeTenders } from '../../portfolio/edits/tenders'
import { toast } from '../components/toasts'
import { formatCount } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'

/** Deletes tenders, and those rows of the grid that are not tenders yet and fail `keepRow`. */
export function deleteTenders(ids: string[], keepRow: (index: number) => boolean = () => true): void {
  const store = usePortfolioStore()
  const synergiesBefore = store.portfolio.synergies?.length ?? 0
  const cells = new Map([...store.unread.cells].filter(([id]) => !ids.includes(id)))
  const rows = store.unread.rows.filter((_, index) => keepRow(index))
  store.edit('Delete tenders', (draft) => ids.length && removeTenders(draft, ids), {
    unread: { cells, rows },
  })
  if (!ids.length) return
  const synergies = synergiesBefore - (store.portfolio.synergies?.length ?? 0)
  const also = synergies
    ? `, and ${formatCount(synergies, 'synergy', 'synergies')} that needed ${ids.length > 1 ? 'them' : 'it'}`
    : ''
  toast(`Deleted ${formatCount(ids.length, 'tender')}${also}. Undo brings it all back.`, { topic: 'edit' })
}
