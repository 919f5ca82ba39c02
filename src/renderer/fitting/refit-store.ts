import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { InputError } from '../../feedback/problem'
import { curveUsers, requestFor } from '../../history/stale-curves'
import type { CurveRequest } from '../../portfolio/rival-curve'
import type { Portfolio } from '../../portfolio/schema'
import type { Overview } from '../../solver/answers'
import { call } from '../bridge'
import { toast } from '../components/toasts'
import { formatCount } from '../format/numbers'
import { usePlanStore } from '../stores/plan'
import { usePortfolioStore } from '../stores/portfolio'

/** The portfolio on both sides of a refit. `planBefore` is `null` if it was still being planned. */
export interface Refit {
  before: Portfolio
  planBefore: Overview | null
  after: Portfolio
  /** How many curves were replaced, and how many kept for want of results to learn from. */
  updated: number
  kept: number
}

/** Gives several tenders new curves from the history in one undoable edit, and keeps what is needed to compare the advice. */
export const useRefitStore = defineStore('refit', () => {
  const store = usePortfolioStore()
  const plan = usePlanStore()
  const running = shallowRef<AbortController>()
  const progress = ref(0)
  /** The refit whose changes of advice are on show. */
  const shown = shallowRef<Refit>()

  const cancel = () => running.value?.abort()
  watch(
    () => store.id,
    () => {
      cancel()
      shown.value = undefined
    },
    { flush: 'sync' },
  )

  /** `keys` are those of `curveUsers`. Each curve is asked for as before, but for what `given` says. */
  async function run(label: string, keys: string[], given: CurveRequest = {}): Promise<Refit | undefined> {
    cancel()
    const chosen = [...curveUsers(store.portfolio)].filter(([key]) => keys.includes(key))
    const requests = chosen.map(([, user]) => ({ ...requestFor(user), ...given }))
    const controller = (running.value = new AbortController())
    const { signal } = controller
    progress.value = 0
    const onProgress = (done: number) => (progress.value = done)
    const curves = await call('history.curves', { requests }, { signal, onProgress }).finally(() => {
      if (running.value === controller) running.value = undefined
    })
    if (signal.aborted) return undefined

    const [before, planBefore] = [store.portfolio, plan.overview]
    const problems = store.edit(label, (draft) => {
      const users = curveUsers(draft)
      for (const [at, [key]] of chosen.entries()) {
        const user = users.get(key)
        if (user && curves[at]) user.rivals = curves[at]
      }
    })
    if (problems.length) throw new InputError(problems)
    const updated = curves.filter(Boolean).length
    return { before, planBefore, after: store.portfolio, updated, kept: curves.length - updated }
  }

  /** Says what was done, with a way to see which advice changed. */
  function announce(refit: Refit | undefined): void {
    if (!refit) return
    const { updated, kept } = refit
    const note = kept ? ` ${formatCount(kept, 'has', 'have')} no matching results to learn from.` : ''
    toast(`Updated ${formatCount(updated, 'tender')}.${note}`, {
      topic: 'edit',
      action: updated ? { label: 'See what changed', run: () => (shown.value = refit) } : undefined,
    })
  }

  return { fitting: computed(() => !!running.value), progress, shown, run, announce, cancel }
})
