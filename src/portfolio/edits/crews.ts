import type { Job, Portfolio, Work } from '../schema'
import { freshId } from './new-tender'

/** Everything with hours on the calendar: jobs, tenders, and the inputs kept with a submitted bid. */
export const workHolders = (portfolio: Portfolio): { owner: Job; holder: { work: Work[] } }[] => [
  ...[...(portfolio.committed ?? []), ...portfolio.tenders].map((owner) => ({ owner, holder: owner })),
  ...portfolio.tenders.flatMap((owner) =>
    owner.submitted?.inputs ? { owner, holder: owner.submitted.inputs } : [],
  ),
]

export function addCrew(draft: Portfolio, name: string, capacity: number, outsourcingRate: number): void {
  draft.crews.push({ id: freshId('C', draft.crews), name, capacity, outsourcingRate })
}

/** Its hours go to the crew `heir`, or without one are deleted too. */
export function removeCrew(draft: Portfolio, id: string, heir?: string): void {
  draft.crews = draft.crews.filter((crew) => crew.id !== id)
  for (const holder of [...workHolders(draft).map(({ holder }) => holder), ...(draft.unadvertised ?? [])]) {
    if (!holder.work.some(({ crew }) => crew === id)) continue
    holder.work = holder.work.flatMap((work) => {
      if (work.crew !== id) return work
      return heir === undefined ? [] : { ...work, crew: heir }
    })
  }
}
