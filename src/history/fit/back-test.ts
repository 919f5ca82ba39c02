import { deviation, least, mean, quantile, range } from 'd3-array'
import { noProgress, type Progress } from '../../feedback/progress'
import { LEAST_FOR_BACK_TEST, type ModelName } from './models'
import { knowing, type Knowledge, type Observation, type WinModel } from './observation'
import { Scorecard, worstMiss, type Agreement } from './scorecard'

/** Each stretch between two of these shares of the history is predicted from all that came before it. */
const CUTS = [0.4, 0.55, 0.7, 0.85, 1]
/** Beyond these, more tenders would slow the choice without changing it. The chosen model is fitted on all. */
const MOST_FITTED = 6500
const MOST_SCORED = 800
const PRICES = 31
/** Tenders close in time share their luck, so a gain is judged over this many runs of them. */
const RUNS = 8
/** In standard errors. With several challengers, a lower one would often let luck choose. */
const HURDLE = 1.5
/** As a share of the Brier score. */
const LARGE_GAIN = 0.03
/** Beyond this share of results that are only "won" or "lost", those whose prices were seen are no fair sample. */
const MOST_CENSORED = 0.05

export interface Candidate {
  name: ModelName
  fit(observations: Observation[]): WinModel
}

export interface BackTest {
  chosen: ModelName
  /** How many tenders were predicted. */
  tenders: number
  scores: { model: ModelName; brier: number; worstMiss: number }[]
  /** Of the chosen model. */
  calibration: Agreement[]
}

const thinned = (observations: Observation[], most: number): Observation[] =>
  observations.length > most
    ? range(most).map((k) => observations[Math.floor((k * observations.length) / most)])
    : observations

/** Evenly spaced prices across the range in which tenders were really decided. */
function pricesToTry(observations: Observation[]): number[] {
  const [low = 0, high = 0] = [0.01, 0.99].map((share) =>
    quantile(observations, share, (seen) => seen.lowest),
  )
  return range(PRICES).map((k) => low - 0.01 + ((high - low + 0.02) * k) / (PRICES - 1))
}

const standardError = (values: number[]): number => (deviation(values) ?? 0) / Math.sqrt(values.length)

/** Whether the challenger gains more than luck could explain: steadily, or by a lot, as after a shift in the market. */
function clearlyBeats(challenger: Scorecard, standing: Scorecard): boolean {
  const gains = standing.errors.map((error, i) => error - challenger.errors[i])
  const gain = standing.brier - challenger.brier
  const edge = (run: number) => Math.round((run * gains.length) / RUNS)
  const runs = range(RUNS).map((run) => mean(gains.slice(edge(run), edge(run + 1))) ?? 0)
  const large = gain > LARGE_GAIN * standing.brier && gain > 2 * HURDLE * standardError(gains)
  return large || gain > HURDLE * standardError(runs)
}

/**
 * Fits each candidate on earlier tenders and scores it on later ones, at the prices whose outcome is known. `null`
 * where there are too few. The first candidate is chosen, unless it `mayLose` and another clearly beats it.
 */
export function backTest(
  all: Observation[],
  candidates: Candidate[],
  knows: Knowledge,
  { progress = noProgress, mayLose = true }: { progress?: Progress; mayLose?: boolean } = {},
): BackTest | null {
  const observations = knows.rivals === 'nothing' ? all : all.filter(({ bids }) => bids.length)
  if (observations.length < LEAST_FOR_BACK_TEST) return null
  const levels = pricesToTry(observations)
  const censored = observations.filter(({ censoring }) => censoring !== 'seen')
  const oftenCensored = censored.length > MOST_CENSORED * observations.length
  const cuts = CUTS.map((share) => Math.round(share * observations.length))
  const stretches = cuts.slice(0, -1).map((start, at) => ({
    earlier: thinned(observations.slice(0, start), MOST_FITTED),
    later: thinned(observations.slice(start, cuts[at + 1]), MOST_SCORED),
  }))

  const cards = candidates.map(({ name, fit }, at) => {
    progress(at / candidates.length)
    const card = new Scorecard(levels)
    for (const { earlier, later } of stretches) {
      const model = fit(earlier)
      for (const tender of later) {
        const { ourLevel, lowest, censoring } = tender
        const { winChance } = model.curve(knowing(tender, knows))
        const won = censoring === 'seen' ? lowest > (ourLevel ?? 0) : censoring === 'above'
        if (ourLevel !== undefined && (oftenCensored || censoring !== 'seen'))
          card.addOurBid(winChance([ourLevel])[0], won)
        else card.add(winChance(levels), lowest)
      }
    }
    return { name, card }
  })

  const [standing] = cards
  const clearlyBetter = cards.filter(({ card }) => mayLose && clearlyBeats(card, standing.card))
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
