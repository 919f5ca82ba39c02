import { computed } from 'vue'
import { InputError } from '../../feedback/problem'
import { submissionFor } from '../../portfolio/edits/recording'
import type { Submission, Tender } from '../../portfolio/schema'
import { call } from '../bridge'
import { toast } from '../components/toasts'
import { usePlanStore } from '../stores/plan'
import { usePortfolioStore } from '../stores/portfolio'

/** What the two recording dialogs share. */
export function useRecord(tender: () => Tender) {
  const store = usePortfolioStore()
  const plan = usePlanStore()
  const advice = computed(() => plan.overview?.next.find((next) => next.tender === tender().id))
  /** A first submission freezes the advice, so it must wait until the advice is known. */
  const waiting = computed(() => plan.status === 'working' && !tender().submitted && !tender().outcome)

  function submissionAt(price: number, date?: string): Promise<Submission> {
    if (waiting.value) throw new InputError('The advice is still being worked out. Save again in a moment.')
    return submissionFor(
      store.portfolio,
      tender(),
      { price, date, advice: advice.value },
      async (asked) => (await call('solver.quote', asked)).winChance,
    )
  }

  function change(label: string, message: string, recipe: (draft: Tender) => unknown): void {
    const { id } = tender()
    const problems = store.edit(label, ({ tenders }) => void recipe(tenders.find((each) => each.id === id)!))
    if (problems.length) throw new InputError(problems)
    toast(message, { topic: 'edit' })
  }

  return { advice, waiting, submissionAt, change }
}
