import type { Outcome, Portfolio, Stream, Tender } from '../portfolio/schema'
import type { Advice, Outlook, Overview, StreamOutlook } from '../solver/answers'

export const STAGE_NAMES = {
  next: 'Next',
  later: 'Later',
  submitted: 'Submitted',
  won: 'Won',
  lost: 'Lost',
  'not-bid': 'Not bid',
  cancelled: 'Cancelled',
} satisfies Record<Outcome['result'] | 'next' | 'later' | 'submitted', string>

export type TenderStage = keyof typeof STAGE_NAMES

/** Where a tender stands, with what the plan says of it. Only the next and submitted ones have firm advice. */
export interface Standing {
  tender: Tender
  stage: TenderStage
  advice?: Advice
  outlook?: Outlook
}

const byTender = <Row extends { tender: string }>(rows: Row[] = []) =>
  new Map(rows.map((row) => [row.tender, row]))

export function standingsOf({ tenders }: Portfolio, overview: Overview | null): Standing[] {
  const next = byTender(overview?.next)
  const pending = byTender(overview?.pending)
  const outlooks = byTender(overview?.outlook)
  return tenders.map((tender) => {
    const { id, outcome, submitted } = tender
    if (outcome) return { tender, stage: outcome.result }
    const stage = submitted ? 'submitted' : next.has(id) ? 'next' : 'later'
    return { tender, stage, advice: next.get(id) ?? pending.get(id), outlook: outlooks.get(id) }
  })
}

export interface StreamStanding {
  stream: Stream
  outlook?: StreamOutlook
}

export const streamStandings = (
  { unadvertised = [] }: Portfolio,
  overview: Overview | null,
): StreamStanding[] =>
  unadvertised.map((stream) => ({
    stream,
    outlook: overview?.streams.find((row) => row.stream === stream.id),
  }))

export function lowestRivalBid({ outcome }: Tender): { bidder: string; amount: number } | undefined {
  return outcome?.rivalBids?.toSorted((a, b) => a.amount - b.amount)[0]
}

/** The advice that was kept when the bid, or a result without one, was recorded. */
export const adviceGiven = ({ submitted, outcome }: Tender): Outcome['advice'] =>
  submitted?.advice ?? outcome?.advice
