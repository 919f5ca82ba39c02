import type { Progress } from '../../feedback/progress'
import type { Lot } from '../model/model'
import type { RiskMeasure } from '../risk-measure'
import type { OutcomeJob } from './jobs'
import { outcomeBlocks } from './layer-kernel'
import { SameDay } from './same-day'

/** A stage's tables, to be filled on this thread. */
interface Filling {
  job: OutcomeJob
  states: number
  values: Float64Array
  deltas: Float32Array | null
}

/** A day's search starts from as many points as this budget of outcomes allows, over all its states. */
const SAME_DAY_EFFORT = 2 ** 20
const FEWEST_STARTS = 3
const MOST_STARTS = 25
const STATES_PER_REPORT = 64

/** Fills `outcomes` for each state in turn, and calls `settle`. */
function forEachState(
  job: OutcomeJob,
  states: number,
  outcomes: Float64Array,
  settle: (state: number) => void,
): void {
  const { size, fill } = outcomeBlocks(job)
  const block = new Float64Array(size)
  for (let state = 0, index = 0; state < states; state++) {
    for (let k = 0; k < outcomes.length; k++, index++) {
      if (index % size === 0) fill(index / size, block)
      outcomes[k] = block[index % size]
    }
    settle(state)
  }
}

export function fillDirectly({ job, states, values, deltas }: Filling, { offer, cost, charge }: Lot): void {
  const outcomes = new Float64Array(2)
  forEachState(job, states, outcomes, (state) => {
    const delta = outcomes[1] - outcomes[0] - charge
    values[state] = outcomes[0] + cost * offer.gain(delta / cost)
    if (deltas) deltas[state] = delta
  })
}

/** Returns whether every state's bids are proven the best. After one failure, only a lone state is still tried. */
export function fillSameDay(
  { job, states, values, deltas }: Filling,
  lots: Lot[],
  risk: RiskMeasure,
  proven: boolean,
  progress: Progress,
): boolean {
  const affordable = Math.floor(SAME_DAY_EFFORT / (states * 2 ** lots.length))
  const startCount = Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, affordable))
  const day = new SameDay(lots, risk, startCount)
  forEachState(job, states, day.outcomes, (state) => {
    if (state % STATES_PER_REPORT === 0) progress(state / states)
    proven = day.solve(proven || states === 1, (done) => progress((state + done) / states)) && proven
    values[state] = day.value
    deltas?.set(day.deltas, state * lots.length)
  })
  return proven
}
