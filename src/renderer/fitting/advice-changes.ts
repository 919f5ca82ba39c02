import type { Tender } from '../../portfolio/schema'
import type { Overview } from '../../solver/answers'

/** Markups are shown to a tenth of a point, so a smaller move is no change. */
const LEAST_CHANGE = 0.0005

/** `markup` is `null` for "do not bid". `winChance` is for the case that it is bid. */
export interface AdvisedBid {
  markup: number | null
  winChance: number | null
}

export interface AdviceChange {
  tender: Tender
  /** Whether it is a next bid. A later one has only an average over the ways that earlier tenders can go. */
  firm: boolean
  before: AdvisedBid
  after: AdvisedBid
  changed: boolean
}

function advisedOn({ next, outlook }: Overview, id: string): AdvisedBid | undefined {
  const advice = next.find(({ tender }) => tender === id)
  if (advice) return { markup: advice.markup, winChance: advice.markup === null ? null : advice.winChance }
  const later = outlook.find(({ tender }) => tender === id)
  return (
    later && {
      markup: later.meanMarkup,
      winChance: later.bidChance ? later.winChance / later.bidChance : null,
    }
  )
}

const differ = ({ markup: a }: AdvisedBid, { markup: b }: AdvisedBid): boolean =>
  a === null || b === null ? a !== b : Math.abs(a - b) >= LEAST_CHANGE

/** The advice of two plans on each of `tenders`. */
export const adviceChanges = (tenders: Tender[], planBefore: Overview, planAfter: Overview): AdviceChange[] =>
  tenders.flatMap((tender) => {
    const [before, after] = [advisedOn(planBefore, tender.id), advisedOn(planAfter, tender.id)]
    if (!before || !after) return []
    const firm = planAfter.next.some((advice) => advice.tender === tender.id)
    return [{ tender, firm, before, after, changed: differ(before, after) }]
  })
