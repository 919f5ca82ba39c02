import { deviation, least, mean, quantile, range } from 'd3-array'
import { noProgress, type Progress } from '../../portfolio/progress'
import type { Candidate } from './candidates'
import type { Knowledge } from './lowest-bid'
import { LEAST_FOR_BACK_TEST, type ModelName } from './models'
import type { Observation, Prospect } from './observation'
import { Scorecard, worstMiss, type Agreement } from './scorecard'

/** Each stretch between two of these shares of the history is predicted from all that came before it. */
const CUTS = [0.4, 0.55, 0.7, 0.85, 1]
const MOST_PER_STRETCH = 800
const PRICES = 31
/** Tenders close in time share their luck, so a gain is judged over this many runs of them. */
const RUNS = 8

export interface BackTest {
  chosen: ModelName
  /** How many tenders were predicted. */
  tenders: number
  scores: { model: ModelName; brier: number; worstMiss: number }[]
  /** Of the chosen model. */
  calibration: Agreement[]
}

const prospectOf = ({ size, bids }: Observation, knows: Knowledge): Prospect => ({
  size,
  count: knows === 'nothing' ? undefined : bids.length,
  named: knows === 'names' ? bids.map(({ rival }) => rival) : undefined,
})

/** Evenly spaced prices across the range in which tenders were really decided. */
function pricesToTry(observations: Observation[]): number[] {
  const [low = 0, high = 0] = [0.01, 0.99].map((share) =>
    quantile(observations, share, (seen) => seen.lowest),
  )
  return range(PRICES).map((k) => low - 0.01 + ((high - low + 0.02) * k) / (PRICES - 1))
}

/** The mean gain in Brier score, less its standard error. */
function sureGain(standing: Scorecard, challenger: Scorecard): number {
  const gains = standing.errors.map((error, i) => error - challenger.errors[i])
  const edge = (run: number) => Math.round((run * gains.length) / RUNS)
  const runs = range(RUNS).map((run) => mean(gains.slice(edge(run), edge(run + 1))))
  return (mean(runs) ?? 0) - (deviation(runs) ?? 0) / Math.sqrt(RUNS)
}

/** Fits each candidate on earlier tenders and scores it on later ones. `null` where there are too few. */
export function backTest(
  all: Observation[],
  candidates: Candidate[],
  knows: Knowledge,
  progress: Progress = noProgress,
): BackTest | null {
  const observations = knows === 'nothing' ? all : all.filter(({ bids }) => bids.length)
  if (observations.length < LEAST_FOR_BACK_TEST) return null
  const levels = pricesToTry(observations)
  const cuts = CUTS.map((share) => Math.round(share * observations.length))

  const cards = candidates.map(({ name, fit }, at) => {
    progress(at / candidates.length)
    const card = new Scorecard(levels)
    for (const [stretch, end] of cuts.slice(1).entries()) {
      const start = cuts[stretch]
      const model = fit(observations.slice(0, start))
      for (const i of range(start, end, Math.max((end - start) / MOST_PER_STRETCH, 1))) {
        const later = observations[Math.min(Math.floor(i), end - 1)]
        card.add(model.winChance(prospectOf(later, knows), levels), later.lowest)
      }
    }
    return { name, card }
  })

  const [standing] = cards
  const clearlyBetter = cards.filter(({ card }) => sureGain(standing.card, card) > 0)
  const chosen = least(clearlyBetter, ({ card }) => card.brier) ?? standing
  return {
    chosen: chosen.name,
    tenders: chosen.card.errors.length,
    scores: cards.map(({ name, card }) => ({
      model: name,
      brier: card.brier,
      worstMiss: Math.max(worstMiss(card.byPrice), worstMiss(card.byChance)),
    })),
    calibration: chosen.card.byChance,
  }
}
