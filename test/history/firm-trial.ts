// Scores a firm's own curve on public results, which have no bidder's cost: its estimate is its bid ÷ 1.10.
import { ascending, mean, min, range, rollup } from 'd3-array'
import { Firm } from '../../src/history/fit/firm'
import { forecast } from '../../src/history/fit/forecast'
import { Scorecard, worstMiss } from '../../src/history/fit/scorecard'
import type { PastTender } from '../../src/history/past-tender'
import type { ComingTender } from '../../src/portfolio/rival-curve'

export const ASSUMED_MARKUP = 0.1
const FIRMS = 10
const LEAST_BIDS = 40
const LEVELS = range(26).map((k) => Math.log(0.9 + 0.02 * k))

export const markedAsOurs = (tenders: PastTender[], us: string) =>
  tenders.map((tender) => ({
    ...tender,
    bids: tender.bids.map((bid) => ({ ...bid, ours: bid.bidder === us })),
  }))

const counted = ({ bids }: PastTender) => bids.filter(({ flag }) => !flag)

/** The commonest first. */
const byFrequency = (names: string[]) =>
  [...rollup(names, ({ length }) => length, String)].sort((a, b) => b[1] - a[1])

/** Those with the most contested bids first. */
export const firmsOf = (tenders: PastTender[]): string[] =>
  byFrequency(
    tenders
      .map(counted)
      .filter(({ length }) => length > 1)
      .flat()
      .map(({ bidder }) => bidder),
  ).map(([name]) => name)

function contestedBy(us: string, tenders: PastTender[]) {
  return tenders.flatMap((tender) => {
    const ours = counted(tender).find(({ bidder }) => bidder === us)
    const rivals = counted(tender).filter(({ bidder }) => bidder !== us)
    const lowest = min(rivals, ({ amount }) => amount)
    if (!ours || !lowest) return []
    const estimate = ours.amount / (1 + ASSUMED_MARKUP)
    return {
      tender,
      estimate,
      lowest: Math.log(lowest / estimate),
      rivals: rivals.map(({ bidder }) => bidder),
    }
  })
}

/** Fits on the first 70% by date, and scores each busy firm's later tenders, as a ratio to its own plain distribution. */
export function firmScores(tenders: PastTender[]) {
  const sorted = tenders.toSorted((a, b) => ascending(a.date ?? '', b.date ?? ''))
  const cut = Math.floor(0.7 * sorted.length)
  const earlier = sorted.slice(0, cut)
  const card = () => new Scorecard(LEVELS)
  const plain = card()
  const cards = { ourEstimate: card(), ownersToo: card(), planHolders: card(), whoBids: card() }
  const firms = firmsOf(sorted.slice(cut)).filter((us) => contestedBy(us, earlier).length >= LEAST_BIDS)
  for (const us of firms.slice(0, FIRMS)) {
    const firm = Firm.from(markedAsOurs(earlier, us), { markup: ASSUMED_MARKUP, stated: null })
    const past = contestedBy(us, earlier)
    const shares = LEVELS.map((level) => mean(past, ({ lowest }) => Number(lowest > level)) ?? 0)
    const regulars = byFrequency(past.flatMap(({ rivals }) => rivals)).map(([name]) => name)
    for (const { tender, estimate, lowest, rivals } of contestedBy(us, sorted.slice(cut))) {
      const ours = { estimate, date: tender.date ?? undefined }
      const both = { ...ours, ownerEstimate: tender.estimate ?? undefined }
      const absent = regulars.filter((name) => !rivals.includes(name)).slice(0, rivals.length)
      const known: [Scorecard, ComingTender][] = [
        [cards.ourEstimate, ours],
        [cards.ownersToo, both],
        [cards.planHolders, { ...both, planHolders: [...rivals, ...absent] }],
        [cards.whoBids, { ...both, namedRivals: rivals }],
      ]
      plain.add(shares, lowest)
      for (const [card, coming] of known) card.add(forecast(firm, coming).curve.winChance(LEVELS), lowest)
    }
  }
  const score = ({ brier, byPrice, byChance }: Scorecard) => ({
    brier: brier / plain.brier,
    missByRatio: worstMiss(byPrice),
    missByChance: worstMiss(byChance),
  })
  const { ourEstimate, ownersToo, planHolders, whoBids } = cards
  return {
    bids: plain.errors.length,
    scores: {
      plain: score(plain),
      ourEstimate: score(ourEstimate),
      ownersToo: score(ownersToo),
      planHolders: score(planHolders),
      whoBids: score(whoBids),
    },
  }
}
