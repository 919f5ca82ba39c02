import { gainTable, type GainTable } from '../curves/gain-table'
import type { Lot, Model } from '../model/model'
import type { Layer } from './layout'

/** Links as flat numbers, which can be sent to another thread. `weights` holds a row of `bits` numbers per hinge. */
export interface Hinges {
  bits: number
  rooms: Float64Array
  rates: Float64Array
  weights: Float64Array
}

/** The bits of an outcome are the stage's own lots, last first, and then the live ones. */
export interface OutcomeJob {
  hinges: Hinges
  /** What each bit adds to the index of the next stage's state: 0 for a lot that is forgotten. */
  strides: Int32Array
  next: Float64Array
}

export interface LayerJob extends OutcomeJob {
  kind: 'layer'
  charge: number
  gains: GainTable
  values: Float64Array
  deltas: Float32Array | null
}

/** The hinges' bits are the tail's lots in order, and then the live ones. */
export interface TailJob {
  kind: 'tail'
  hinges: Hinges
  charges: Float64Array
  gains: GainTable[]
  values: Float64Array
}

/** The cell of a gain table, as a share of the cost. A plan's value is then off by about 1e-7 × its estimates. */
const GAIN_STEP = 4e-4

function hingesOf({ links }: Model, closing: number[], lots: number[]): Hinges {
  const bitOf = new Map(lots.map((lot, bit) => [lot, bit]))
  const all = closing.flatMap((link) => links[link].hinges.map((hinge) => ({ ...hinge, link: links[link] })))
  const weights = new Float64Array(all.length * lots.length)
  all.forEach(({ link }, row) =>
    link.members.forEach(
      (member, k) => (weights[row * lots.length + (bitOf.get(member) as number)] = link.weights[k]),
    ),
  )
  return {
    bits: lots.length,
    rooms: Float64Array.from(all, ({ room }) => room),
    rates: Float64Array.from(all, ({ rate }) => rate),
    weights,
  }
}

const lotsOf = ({ first, end }: Layer): number[] => Array.from({ length: end - first }, (_, k) => first + k)

/** Tabulates g over every Δ that the lot can meet: a win costs between its least and its most marginal cost. */
export function gainsOf({ links }: Model, lot: Lot): GainTable {
  let [low, high] = [-lot.charge, -lot.charge]
  lot.links.forEach((link, k) => {
    for (const { rate } of links[link].hinges) {
      if (rate > 0) low -= rate * lot.weights[k]
      else high -= rate * lot.weights[k]
    }
  })
  return gainTable(lot.offer, lot.cost, [low, high], GAIN_STEP)
}

export function outcomeJob(model: Model, layer: Layer, following: Layer, next: Float64Array): OutcomeJob {
  const lots = [...lotsOf(layer).reverse(), ...layer.live]
  const strides = Int32Array.from(lots, (lot) =>
    following.live.includes(lot) ? 2 ** following.live.indexOf(lot) : 0,
  )
  return { hinges: hingesOf(model, layer.closing, lots), strides, next }
}

export function tailJob(model: Model, tail: Layer, values: Float64Array): TailJob {
  const lots = model.lots.slice(tail.first, tail.end)
  return {
    kind: 'tail',
    hinges: hingesOf(model, tail.closing, [...lotsOf(tail), ...tail.live]),
    charges: Float64Array.from(lots, ({ charge }) => charge),
    gains: lots.map((lot) => gainsOf(model, lot)),
    values,
  }
}
