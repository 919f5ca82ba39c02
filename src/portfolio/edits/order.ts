import type { Portfolio } from '../schema'

/** Puts dated tenders in date order. One without a date stays behind the tender that it follows. */
export function orderByDate(draft: Portfolio): void {
  let date = ''
  const keyed = draft.tenders.map((tender) => ({ tender, date: (date = tender.bidDate ?? date) }))
  if (keyed.every((entry, index) => !index || keyed[index - 1].date <= entry.date)) return
  draft.tenders = keyed.sort((a, b) => a.date.localeCompare(b.date)).map(({ tender }) => tender)
}
