import type { Progress } from '../../feedback/progress'
import { needOf } from '../bonding-room'
import type { Lot, Model } from '../model/model'
import type { RiskMeasure } from '../risk-measure'
import { BondedDay } from './bonded-day'
import type { OutcomeJob } from './jobs'
import { outcomeBlocks } from './layer-kernel'

/** A stage's tables, to be filled on this thread. */
interface Filling {
  job: OutcomeJob
  states: number
  values: Float64Array
  deltas: Float32Array | null
  /** Absent where the stage's bids always fit. */
  roomIn?: RoomIn
  /** By state: the bits of the day's lots that are not handed in. */
  leftOut?: Int32Array
}

/** The room under the aggregate bonding limit that a stage's bids have in each state. */
type RoomIn = (state: number) => number

/** A day's search starts from as many points as this budget of outcomes allows, over all its states. */
const SAME_DAY_EFFORT = 2 ** 20
const FEWEST_STARTS = 3
const MOST_STARTS = 25
/** Progress is reported after this many states of a day with several bids, or of a lone bid. */
const STATES_PER_REPORT = 64

const LONE_STATES_PER_REPORT = 2 ** 16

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

/** Nothing for a stage whose bids always fit. A state's load is read from two tables, one for each half of its bits. */
export function bondingRooms({ links }: Model, lots: Lot[], live: number[]): RoomIn | undefined {
  const bond = lots.find((lot) => lot.bond)?.bond
  if (!bond) return undefined
  const { members, weights, limit } = links[bond.link]
  const loadsOf = (some: number[]) =>
    some.reduce(
      (loads, lot) => [...loads, ...loads.map((load) => load + (weights[members.indexOf(lot)] ?? 0))],
      [0],
    )
  const half = live.length >> 1
  const [low, high] = [live.slice(0, half), live.slice(half)].map((some) => Float64Array.from(loadsOf(some)))
  return (state) => limit - low[state & (low.length - 1)] - high[state >> half]
}

export function fillDirectly(
  { job, states, values, deltas, roomIn }: Filling,
  lot: Lot,
  progress: Progress,
): void {
  const { offer, cost, charge } = lot
  const need = needOf(lot)
  const outcomes = new Float64Array(2)
  forEachState(job, states, outcomes, (state) => {
    if (state % LONE_STATES_PER_REPORT === 0) progress(state / states)
    const delta = outcomes[1] - outcomes[0] - charge
    const fits = !roomIn || need <= roomIn(state)
    values[state] = outcomes[0] + (fits ? cost * offer.gain(delta / cost) : 0)
    if (deltas) deltas[state] = delta
  })
}

/** Returns whether every state's bids are proven the best. After one failure, only a lone state is still tried. */
export function fillSameDay(
  { job, states, values, deltas, roomIn, leftOut }: Filling,
  lots: Lot[],
  risk: RiskMeasure,
  proven: boolean,
  progress: Progress,
): boolean {
  const affordable = Math.floor(SAME_DAY_EFFORT / (states * 2 ** lots.length))
  const day = new BondedDay(lots, risk, Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, affordable)))
  forEachState(job, states, day.outcomes, (state) => {
    if (state % STATES_PER_REPORT === 0) progress(state / states)
    const report = (done: number) => progress((state + done) / states)
    proven = day.solve(roomIn?.(state) ?? Infinity, proven || states === 1, report) && proven
    values[state] = day.value
    if (leftOut) leftOut[state] = day.leftOut
    deltas?.set(day.deltas, state * lots.length)
  })
  return proven
}
