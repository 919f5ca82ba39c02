import { max, min, pairs, range, sum } from 'd3-array'

interface Spread {
  edges: number[]
  chances: number[]
}

/** Heights compare only between bars of one width, so each spread is shared out over the same bars. */
export function onOneScale<Own extends Spread>(spreads: Own[]): Own[] {
  const low = min(spreads, ({ edges }) => edges[0])!
  const high = max(spreads, ({ edges }) => edges.at(-1))!
  if (!(high > low)) return spreads
  const bars = max(spreads, ({ chances }) => chances.length)!
  const edges = range(bars + 1).map((at) => low + ((high - low) * at) / bars)
  return spreads.map((spread) => {
    const shareBelow = (limit: number) =>
      sum(pairs(spread.edges), ([from, to], at) =>
        limit >= to
          ? spread.chances[at]
          : limit > from
            ? (spread.chances[at] * (limit - from)) / (to - from)
            : 0,
      )
    return { ...spread, edges, chances: pairs(edges.map(shareBelow), (before, upTo) => upTo - before) }
  })
}
