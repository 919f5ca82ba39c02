import { noProgress } from '../../feedback/progress'
import { BondedDay } from '../exact/bonded-day'
import type { Model, Stage } from '../model/model'
import type { DayBidder } from '../policy'
import type { Position } from '../position'
import type { Decomposition } from './decomposition'

/**
 * Bids a day as the exact method does, with the programmes' values in place of its tables: every set of wins is
 * valued, and the bids that fit the bonding limit are chosen together with their markups.
 */
export function dayByOutcomes(
  model: Model,
  decomposition: Decomposition,
  stage: Stage,
  startCount: number,
): DayBidder {
  const lots = model.lots.slice(stage.first, stage.end).reverse()
  const day = new BondedDay(lots, model.risk, startCount)
  const { outcomes } = day
  const bond = lots.find((lot) => lot.bond)?.bond
  const links = [...decomposition.closingRows(stage)].map(([link, row]) => {
    const { grid, values } = decomposition.programmes[link]
    const shifts = lots.map((lot) => (lot.weights[lot.links.indexOf(link)] ?? 0) * grid.perLoad)
    return { link, row, grid, values, shifts }
  })
  const positions = new Float64Array(outcomes.length)

  function valueOutcomes({ loads }: Position): void {
    outcomes.fill(0)
    for (const { link, row, grid, values, shifts } of links) {
      positions[0] = loads[link] * grid.perLoad
      for (let k = 0; k < shifts.length; k++)
        for (let wins = 0; wins < 1 << k; wins++) positions[wins + (1 << k)] = positions[wins] + shifts[k]
      for (let wins = 0; wins < outcomes.length; wins++)
        outcomes[wins] += grid.at(values, row, positions[wins])
    }
  }

  return (position, deltas, leftOut) => {
    valueOutcomes(position)
    day.solve(bond ? position.roomOn(bond.link) : Infinity, false, noProgress)
    lots.forEach(({ index }, k) => {
      deltas[index] = day.deltas[k]
      leftOut[index] = (day.leftOut >> k) & 1
    })
  }
}
