// Advises on each of our past bids from what was known before its day, and sets the advice beside what we did.
import { median } from 'd3-array'
import { InputError } from '../../feedback/problem'
import type { Progress } from '../../feedback/progress'
import { STARTING_TERMS } from '../../portfolio/edits/new-tender'
import type { ComingTender } from '../../portfolio/rival-curve'
import { ownEstimate } from '../estimate-basis'
import type { Evidence, SourcedResult } from '../fit/evidence'
import type { Firm } from '../fit/firm'
import { circumstancesOf, forecast } from '../fit/forecast'
import type { WinCurve } from '../fit/observation'
import { ourBid } from '../result'
import { bestMarkup } from './advise'
import { WARM_UP_BIDS, type Replay, type ReplayedBid, type ReplayOptions } from './answers'
import { profitsOf, totalsOf, wouldWin, type Profits, type ScoredBid } from './score'
import { calibrationOf, runningProfitOf, verdictOf } from './summaries'
import { tendenciesOf } from './tendencies'
import { walk } from './walk'

/** The other assumed markups lie this far below and above the stated one. */
const OTHER_MARKUP = 0.05

/** A past bid of ours that has a date and an estimate. */
interface OurBid {
  evidence: Evidence
  date: string
  price: number
  estimate: number
}

const toCents = (amount: number): number => Math.round(amount * 100) / 100

/** The same chances at each price, against an estimate that is `factor` times as large. */
const rescaled = ({ winChance, band }: WinCurve, factor: number): WinCurve => ({
  winChance: (levels) => winChance(levels.map((level) => level + Math.log(factor))),
  band: (level) => band(level + Math.log(factor)),
})

/** What could be known before the bids were opened. */
function beforeOpening({ evidence, date, estimate }: OurBid, options: ReplayOptions): ComingTender {
  const { client, workType, region, planHolders } = evidence.result
  const ownerEstimate = (!options.withoutOwnerEstimate && evidence.result.estimate) || undefined
  return { estimate, ownerEstimate, date, client, workType, region, planHolders }
}

function replayOne(bid: OurBid, firm: Firm, mostMarkup: number, options: ReplayOptions) {
  const { evidence, date, price, estimate } = bid
  const { result, lowest, rivals } = evidence
  const tender = beforeOpening(bid, options)
  const { curve, knows } = forecast(firm, tender)
  const ownerGap = firm.ownerGap(circumstancesOf(tender, estimate), knows)
  const chanceAt = (asked: number) => curve.winChance([Math.log(asked / estimate)])[0]
  function advisedOn(cost: number) {
    const markup = bestMarkup(rescaled(curve, cost / estimate), options.accuracy, mostMarkup, ownerGap)
    const advice = markup === null ? null : toCents(cost * (1 + markup))
    return { advice, ...profitsOf(evidence, cost, [price, advice], chanceAt) }
  }
  const scored: ScoredBid = {
    id: result.id,
    date,
    name: result.name,
    client: result.client,
    workType: result.workType,
    estimate,
    estimateAssumed: !result.ourEstimate,
    ourBid: price,
    lowestRival: lowest?.censoring === 'seen' ? lowest.price : null,
    won: wouldWin(evidence, price),
    winChance: chanceAt(price),
    ...advisedOn(estimate),
    // A short list names the winner, and so only the rivals who beat us.
    rivals: evidence.wholeField ? rivals.map(({ bidder }) => bidder) : [],
    contested: !!lowest,
  }
  const withMarkup = (markup: number): Profits =>
    result.ourEstimate ? scored : advisedOn(price / (1 + markup))
  return { scored, withMarkup }
}

const forTheWindow = (bid: ScoredBid): ReplayedBid => {
  const row: ReplayedBid & Partial<ScoredBid> = { ...bid }
  for (const key of ['rivals', 'contested', 'difference', 'variance'] as const) delete row[key]
  return row
}

function tooFew(bids: number, { undated, withoutEstimate }: Replay['leftOut']): InputError {
  return new InputError(
    [
      `A replay advises on the bids that come after your first ${WARM_UP_BIDS}, on a later day. Bids of yours with a date and an estimate: ${bids}.`,
      undated && `Without a date: ${undated}.`,
      withoutEstimate && `Without your estimate, which your usual markup would give: ${withoutEstimate}.`,
    ]
      .filter(Boolean)
      .join(' '),
  )
}

/** `results` have our bids marked, and rivals under their main names. */
export function replay(results: SourcedResult[], options: ReplayOptions, progress: Progress): Replay {
  const { usualMarkup: markup, statedOwnerRatio: stated = null } = options
  const markups: number[] = []
  const replayed: ReturnType<typeof replayOne>[] = []
  let earlierBids = 0
  walk(results, { markup, stated }, progress, (day, before) => {
    const ours = day.flatMap((evidence): OurBid[] => {
      const { result, ourPrice: price } = evidence
      const estimate = ownEstimate(result, markup)
      return price && estimate && result.date ? [{ evidence, date: result.date, price, estimate }] : []
    })
    if (ours.length && earlierBids >= WARM_UP_BIDS) {
      // As a new tender allows, unless the firm's own markups call for more room.
      const mostMarkup = Math.max(STARTING_TERMS.markup.max, 2 * (median(markups) ?? 0))
      replayed.push(...ours.map((bid) => replayOne(bid, before(), mostMarkup, options)))
    }
    markups.push(...ours.map(({ price, estimate }) => price / estimate - 1))
    earlierBids += day.filter(({ ourPrice }) => ourPrice).length
  })

  const ours = results.filter(ourBid)
  const leftOut = {
    undated: ours.filter(({ date }) => !date).length,
    withoutEstimate: ours.filter((result) => result.date && !ownEstimate(result, markup)).length,
  }
  if (!replayed.length) throw tooFew(markups.length, leftOut)

  const bids = replayed.map(({ scored }) => scored)
  const assumedBids = bids.filter(({ estimateAssumed }) => estimateAssumed).length
  const alternative = (other: number) => ({
    markup: other,
    ...totalsOf(replayed.map(({ withMarkup }) => withMarkup(other))),
  })
  const around = (usual: number) => [-1, 1].map((side) => Number((usual + side * OTHER_MARKUP).toFixed(6)))
  return {
    tenders: bids.map(forTheWindow),
    ...totalsOf(bids),
    ...verdictOf(bids),
    leftOut,
    calibration: calibrationOf(bids),
    running: runningProfitOf(bids),
    tendencies: tendenciesOf(bids),
    assumed:
      markup !== null && assumedBids
        ? { markup, bids: assumedBids, alternatives: around(markup).map(alternative) }
        : null,
  }
}
