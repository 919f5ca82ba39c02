import { labelOf } from '../label'
import { InputError } from '../../feedback/problem'
import type { Portfolio, Tender } from '../schema'
import { copyOf, freshId } from './new-tender'
import { periodOf } from './periods'
import type { PeriodSpan } from './work'

/** A synergy that names one of them can never be earned, so it goes too. */
export function removeTenders(draft: Portfolio, ids: string[]): void {
  const gone = new Set(ids)
  draft.tenders = draft.tenders.filter(({ id }) => !gone.has(id))
  if (!draft.synergies) return
  draft.synergies = draft.synergies.filter(({ tenders }) => !tenders.some((id) => gone.has(id)))
}

/** An open copy, straight after the original. */
export function duplicateTender(draft: Portfolio, index: number): void {
  const copy = copyOf(draft.tenders[index])
  delete copy.submitted
  delete copy.outcome
  draft.tenders.splice(index + 1, 0, {
    ...copy,
    id: freshId('T', draft.tenders),
    name: `${labelOf(copy)} (copy)`,
  })
}

/** Moves the tenders at `first` to `last` one place earlier or later in the bidding order. */
export function moveTenders(draft: Portfolio, first: number, last: number, step: -1 | 1): void {
  const [from, to] = step < 0 ? [first - 1, last] : [last + 1, first]
  const passed = draft.tenders[from]
  if (!passed) return
  const moved = draft.tenders.slice(first, last + 1)
  if (passed.bidDate && moved.some(({ bidDate }) => bidDate && bidDate !== passed.bidDate)) {
    throw new InputError(`Tenders stay in date order. To move past ${labelOf(passed)}, change the bid date.`)
  }
  draft.tenders.splice(from, 1)
  draft.tenders.splice(to, 0, passed)
}

/** Where work goes until the user says otherwise: the first open period after the bid. */
export function openingSpan({ calendar }: Portfolio, { bidDate }: Pick<Tender, 'bidDate'> = {}): PeriodSpan {
  const afterBid = bidDate ? periodOf(calendar, bidDate) + 1 : 1
  const from = Math.min(calendar.periods, Math.max(afterBid, (calendar.closed ?? 0) + 1))
  return { from, to: from }
}
