import { computed, ref, useTemplateRef } from 'vue'
import type { Tender } from '../../../portfolio/schema'
import { causeOf } from '../../components/field'
import { messageOf, toast } from '../../components/toasts'
import { usePlanStore } from '../../stores/plan'
import { usePortfolioStore } from '../../stores/portfolio'
import { everyFieldReads } from './recording'

/** What the two recording dialogs share. The dialog's form must have `ref="form"`. */
export function useRecord(tender: () => Tender, close: () => void) {
  const store = usePortfolioStore()
  const plan = usePlanStore()
  const form = useTemplateRef<HTMLFormElement>('form')
  const failure = ref<string>()
  const busy = ref(false)

  function change(label: string, message: string, recipe: (draft: Tender) => unknown): void {
    const { id } = tender()
    failure.value = causeOf(
      store.edit(label, ({ tenders }) => void recipe(tenders.find((each) => each.id === id)!)),
    )
    if (failure.value) return
    toast(message)
    close()
  }

  async function submit(record: () => Promise<void>): Promise<void> {
    if (busy.value || !(await everyFieldReads(form.value))) return
    busy.value = true
    try {
      await record()
    } catch (error) {
      failure.value = messageOf(error)
    }
    busy.value = false
  }

  return {
    advice: computed(() => plan.overview?.next.find((next) => next.tender === tender().id)),
    /** A first submission freezes the advice, so it waits until the advice is known. */
    waiting: computed(() => plan.status === 'working' && !tender().submitted && !tender().outcome),
    failure,
    change,
    submit,
  }
}
