import { usesBonding, type Model, type Stage } from '../model/model'
import { bondingFactor } from './bonded-day'

/** One stage of the programme, with what its value depends on. */
export interface Layer extends Stage {
  /** The earlier lots that share a link with this stage or a later one, newest first: the bits of a state, lowest first. */
  live: number[]
  /** The links whose last member is in this stage. They are charged here, and then forgotten. */
  closing: number[]
}

export interface StateLayout {
  /** The stages whose states are tabulated. */
  layers: Layer[]
  /** The last lots, which are searched from each state in place of being tabulated. It may hold none. */
  tail: Layer
  width: number
  /** States to visit in stages of one lot, and outcomes to weigh in stages of several. */
  work: number
  sameDayWork: number
  /** The bits of the largest table. */
  tableBits: number
}

/** Unpruned, the search doubles with each lot, and the policy repeats it for every decision in the tail. */
const LONGEST_TAIL = 10
/** Tables of this many bits cost too little for a search to pay. */
const SMALL_BITS = 13
/** Pruning makes up for a search of 2^this times as many outcomes as the widest table that it replaces has states. */
const PRUNED_BITS = 3
/** Charging this many links takes about as long as all the rest of an outcome's work. */
const LINKS_PER_OUTCOME = 40

/** Counted more than once where so many links close that they are most of the work. */
const outcomes = ({ live, first, end, closing }: Layer): number =>
  2 ** (live.length + end - first) * Math.max(1, closing.length / LINKS_PER_OUTCOME)

export function layoutOf({ lots, links }: Model, stages: Stage[]): StateLayout {
  const lastMember = links.map(({ members }) => members[members.length - 1])
  const neededUntil = lots.map((lot) =>
    lot.links.reduce((last, link) => Math.max(last, lastMember[link]), -1),
  )
  const layerOf = ({ first, end }: Stage): Layer => {
    const live: number[] = []
    for (let lot = first - 1; lot >= 0; lot--) if (neededUntil[lot] >= first) live.push(lot)
    const closing = lots
      .slice(first, end)
      .flatMap((lot, k) => lot.links.filter((link) => lastMember[link] === first + k))
    return { first, end, live, closing }
  }
  const all = stages.map(layerOf)
  const width = Math.max(0, ...all.map(({ live }) => live.length))

  // A search forgets nothing, so it takes over only while the tables would forget little.
  let cut = all.length
  for (let start = all.length - 1, widest = 0; start >= Math.max(0, all.length - LONGEST_TAIL); start--) {
    const { live, first, end } = all[start]
    widest = Math.max(widest, live.length)
    // The search handles neither same-day bids nor a hard limit.
    if (end - first > 1 || usesBonding({ links }, lots[first])) break
    if (live.length >= SMALL_BITS && live.length + lots.length - first <= widest + PRUNED_BITS) cut = start
  }
  const layers = all.slice(0, cut)
  const tail = layerOf({ first: all[cut]?.first ?? lots.length, end: lots.length })
  const selections = ({ first, end }: Layer) => (end - first > 1 ? bondingFactor(lots.slice(first, end)) : 1)
  const total = (some: Layer[]) => some.reduce((sum, layer) => sum + outcomes(layer) * selections(layer), 0)
  return {
    layers,
    tail,
    width,
    work: (total(layers.filter(({ first, end }) => end - first === 1)) + outcomes(tail)) / 2,
    sameDayWork: total(layers.filter(({ first, end }) => end - first > 1)),
    tableBits: Math.max(...[...layers, tail].map(({ live }) => live.length)),
  }
}
