import { produce } from 'immer'
import { shallowRef, watch } from 'vue'
import { lastWorkPeriod, lengthenCalendar } from '../../../portfolio/edits/calendar-length'
import { InputError, type Problem } from '../../../feedback/problem'
import type { Job, Portfolio, Work } from '../../../portfolio/schema'
import { usePortfolioStore } from '../../stores/portfolio'

export const PAST_THE_END = "That runs past the calendar's end."

export interface Lengthening {
  /** The length that the calendar needs. */
  periods: number
  accept: () => unknown
}

/** Something with hours: a tender, a job in hand or a stream. */
export interface Holder {
  list: 'tenders' | 'committed' | 'unadvertised'
  id: string
}

function rework(draft: Portfolio, { list, id }: Holder, change: (work: Work[]) => Work[]): void {
  const holder = draft[list]?.find((item: Job) => item.id === id)
  if (holder) holder.work = change(holder.work)
}

/** Changes hours. Work past the calendar's end is refused, with an offer to lengthen the calendar for it. */
export function useWorkEdit() {
  const store = usePortfolioStore()
  const offer = shallowRef<Lengthening>()
  watch(
    () => store.portfolio,
    () => (offer.value = undefined),
  )

  function editWork(label: string, holder: Holder, change: (work: Work[]) => Work[]): Problem[] {
    const lengthened = () =>
      store.edit(label, (draft) => {
        rework(draft, holder, change)
        lengthenCalendar(draft)
      })
    return store.edit(label, () => {
      const next = produce(store.portfolio, (draft) => rework(draft, holder, change))
      const periods = lastWorkPeriod(next)
      if (periods <= next.calendar.periods) return next
      offer.value = { periods, accept: lengthened }
      throw new InputError(PAST_THE_END)
    })
  }

  return { editWork, offer }
}
