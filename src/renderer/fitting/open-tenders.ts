import { computed, reactive } from 'vue'
import { InputError } from '../../feedback/problem'
import { isStillToBid } from '../../portfolio/list-end'
import type { Tender } from '../../portfolio/schema'
import { toast } from '../components/toasts'
import { formatCount } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'

/** The open portfolio's tenders that are still to be priced. */
export function useOpenTenders() {
  const store = usePortfolioStore()
  const tenders = computed(() => store.portfolio.tenders.filter(isStillToBid))

  /** One undoable edit. `changes` are by tender id. */
  function change(label: string, changes: Map<string, Partial<Tender>>): void {
    const problems = store.edit(label, (draft) => {
      for (const tender of draft.tenders) Object.assign(tender, changes.get(tender.id))
    })
    if (problems.length) throw new InputError(problems)
    toast(`Updated ${formatCount(changes.size, 'tender')}.`, { topic: 'edit' })
  }

  return reactive({ tenders, change })
}
