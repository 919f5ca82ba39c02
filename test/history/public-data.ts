import { existsSync, readFileSync } from 'node:fs'
import { ascending, mean, range } from 'd3-array'
import { evidenceOf } from '../../src/history/fit/evidence'
import { forecast } from '../../src/history/fit/forecast'
import { Market } from '../../src/history/fit/market'
import type { Observation } from '../../src/history/fit/observation'
import { observe } from '../../src/history/fit/observe'
import { fitPoissonGamma } from '../../src/history/fit/poisson-gamma'
import { Scorecard, worstMiss } from '../../src/history/fit/scorecard'
import type { PastTender } from '../../src/history/past-tender'
import { readTableFile } from '../../src/importing/read-file'
import { readResults } from '../../src/importing/results/read-results'
import { noProgress } from '../../src/feedback/progress'

/** Public results that carry no licence, so they are looked for beside the checkout and never copied into it. */
const FOLDER = '../shared/bid-data'
export const PUBLIC_FILES = ['michigan.csv', 'colorado.csv']
export const hasPublicData = PUBLIC_FILES.every((name) => existsSync(`${FOLDER}/${name}`))
export const NO_PUBLIC_DATA = `Skipped: there are no public bid results in ${FOLDER}.`

export const publicBytes = (name: string): Buffer => readFileSync(`${FOLDER}/${name}`)

export function readTenders(name: string, bytes = publicBytes(name)): PastTender[] {
  const { tenders, stop } = readTableFile({ name, bytes }, readResults, {}, noProgress)
  if (stop) throw stop
  return tenders
}

const estimateOf = ({ estimate }: PastTender) => estimate

const RATIOS = range(70, 151).map((hundredths) => hundredths / 100)
const LEVELS = RATIOS.map(Math.log)

/** Fits on the first 70% of tenders by date, and scores on the rest. Brier scores are ratios to the plain distribution's. */
export function heldOutScores(tenders: PastTender[]) {
  const sorted = tenders.toSorted((a, b) => ascending(a.date ?? '', b.date ?? ''))
  const cut = Math.floor(0.7 * sorted.length)
  const market = new Market(evidenceOf(sorted.slice(0, cut)), estimateOf)
  const earlier = market.observations
  const later = observe(evidenceOf(sorted.slice(cut)), estimateOf)

  const cardOf = (predict: (tender: Observation) => number[]) => {
    const card = new Scorecard(LEVELS)
    for (const tender of later) card.add(predict(tender), tender.lowest)
    return card
  }
  const shares = LEVELS.map((level) => mean(earlier, ({ lowest }) => Number(lowest > level)) ?? 0)
  const plainBrier = cardOf(() => shares).brier
  const score = (predict: (tender: Observation) => number[]) => {
    const { brier, byPrice, byChance } = cardOf(predict)
    return { brier: brier / plainBrier, missByRatio: worstMiss(byPrice), missByChance: worstMiss(byChance) }
  }
  const paper = fitPoissonGamma(earlier)
  const chosen = (size: number, rivals = {}) =>
    forecast(market, { estimate: Math.exp(size), ...rivals }).curve.winChance(LEVELS)
  return {
    plain: score(() => shares),
    paper: score(({ size }) => paper.curve({ size }).winChance(LEVELS)),
    paperWithCount: score(({ size, bids }) => paper.curve({ size, count: bids.length }).winChance(LEVELS)),
    chosen: score(({ size }) => chosen(size)),
    withCount: score(({ size, bids }) => chosen(size, { rivalCount: bids.length })),
    withNames: score(({ size, bids }) => chosen(size, { namedRivals: bids.map(({ rival }) => rival) })),
  }
}
