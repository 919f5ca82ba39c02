import { computed, reactive, ref } from 'vue'
import type { CurveRequest } from '../../portfolio/rival-curve'
import { requestFor } from '../../history/stale-curves'
import { InputError } from '../../feedback/problem'
import { isStillToBid } from '../../portfolio/list-end'
import type { Tender } from '../../portfolio/schema'
import { call } from '../bridge'
import { toast } from '../components/toasts'
import { formatCount } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'

/** The open portfolio's tenders that are still to be priced. */
export function useOpenTenders() {
  const store = usePortfolioStore()
  const tenders = computed(() => store.portfolio.tenders.filter(isStillToBid))
  const fitting = ref(false)

  /** One undoable edit. `changes` are by tender id. */
  function change(label: string, changes: Map<string, Partial<Tender>>, note = ''): void {
    const problems = store.edit(label, (draft) => {
      for (const tender of draft.tenders) Object.assign(tender, changes.get(tender.id))
    })
    if (problems.length) throw new InputError(problems)
    toast(`Updated ${formatCount(changes.size, 'tender')}.${note}`, { topic: 'edit' })
  }

  /** Fits a curve to each tender at its own size, asked for as before but for what `given` says. */
  async function takeCurves(label: string, chosen: Tender[], given: CurveRequest = {}): Promise<void> {
    const portfolioId = store.id
    const requests = chosen.map((tender) => ({ ...requestFor(tender), ...given }))
    fitting.value = true
    const curves = await call('history.curves', { requests }).finally(() => (fitting.value = false))
    if (store.id !== portfolioId) return
    const changes = new Map(
      curves.flatMap((rivals, at) => (rivals ? [[chosen[at].id, { rivals }] as const] : [])),
    )
    const left = chosen.length - changes.size
    change(
      label,
      changes,
      left ? ` ${formatCount(left, 'has', 'have')} no matching results with an estimate to learn from.` : '',
    )
  }

  return reactive({ tenders, fitting, change, takeCurves })
}
