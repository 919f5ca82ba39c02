import type { Progress } from '../feedback/progress'
import type { Overview } from './answers'
import { BondingTally } from './bonding-outlook'
import type { Prospect } from './curves/pricing'
import { hourValue, idleCost, overCost } from './model/capacity'
import type { Arrival, Model } from './model/model'
import { affordableRuns, forEveryPath, forkCount, Path, pathWork } from './paths'
import type { Policy } from './policy'
import { Random } from './random'
import { EXPECTATION } from './risk-measure'
import { StreamTally } from './stream-outlook'

type Averages = Pick<
  Overview,
  | 'outlook'
  | 'streams'
  | 'bonding'
  | 'load'
  | 'jobProfit'
  | 'capacityCost'
  | 'synergySaving'
  | 'dayOverloadChance'
>

/** About a tenth of a second's look-ups: see `pathWork`. */
const WORK = 6e6
const MOST_RUNS = 8000

/** Every path where there are few, otherwise a seeded sample of them. */
function forTypicalPaths(
  model: Model,
  policy: Policy,
  visit: (path: Path, chance: number) => void,
  visitArrival: (arrival: Arrival, bid: Prospect, won: boolean, chance: number) => void,
  progress: Progress,
): void {
  const work =
    pathWork(model) + model.cells.length + model.lots.reduce((sum, { hours }) => sum + hours.size, 0)
  const runs = affordableRuns(work, WORK, MOST_RUNS)
  if (2 ** forkCount(model) <= 2 * runs) return forEveryPath(model, policy, visit, progress)
  const path = new Path(model, policy)
  const random = new Random(1)
  for (let run = 0; run < runs; run++) {
    progress(run / runs)
    path.draw(random, EXPECTATION, (arrival, bid, won) => visitArrival(arrival, bid, won, 1 / runs))
    visit(path, 1 / runs)
  }
}

/** What the policy does on average, tender by tender and period by period. */
export function averagesOf(model: Model, policy: Policy, progress: Progress): Averages {
  const { lots, cells, synergies, portfolio } = model
  const dayEnd = model.days[0]?.end ?? 0
  const byLot = lots.map(() => ({ bidChance: 0, markup: 0, winChance: 0, expectedProfit: 0 }))
  const byCell = cells.map(() => ({ overChance: 0, overCost: 0, idleCost: 0, hourValue: 0 }))
  const totals = { synergySaving: 0, dayOverloadChance: 0 }
  const committed = Float64Array.from(cells, (cell) => cell.committed)
  const loads = new Float64Array(cells.length)
  const { periods, closed = 0 } = portfolio.calendar
  const streams = new StreamTally(model)
  const bonding = BondingTally.of(model)
  const wonArrivals: Arrival[] = []

  const visitArrival = (arrival: Arrival, bid: Prospect, won: boolean, chance: number): void => {
    streams.add(arrival, bid, chance)
    if (won) wonArrivals.push(arrival)
  }
  const visit = ({ position: { won }, bids }: Path, chance: number): void => {
    let overloaded = false
    loads.set(committed)
    lots.forEach((lot, at) => {
      const bid = bids[at]
      if (Number.isNaN(bid.markup)) return
      byLot[at].bidChance += chance * lot.chance
      byLot[at].markup += chance * lot.chance * bid.markup
      byLot[at].winChance += chance * bid.chance
      byLot[at].expectedProfit += chance * bid.chance * bid.profit * lot.cost
      if (!won[at]) return
      for (const [cell, hours] of lot.hours) {
        loads[cell] += hours
        overloaded ||= at < dayEnd && cell % periods >= closed && loads[cell] > cells[cell].capacity
      }
    })
    for (const { hours } of wonArrivals) for (const [cell, amount] of hours) loads[cell] += amount
    bonding?.add([...lots.filter((_, at) => won[at]), ...wonArrivals], chance)
    wonArrivals.length = 0
    cells.forEach((cell, at) => {
      if (loads[at] > cell.capacity) byCell[at].overChance += chance
      byCell[at].overCost += chance * overCost(cell, loads[at])
      byCell[at].idleCost += chance * idleCost(cell, loads[at])
      byCell[at].hourValue += chance * hourValue(cell, loads[at])
    })
    for (const { members, saving } of synergies)
      if (members.every((lot) => won[lot])) totals.synergySaving += chance * saving
    if (overloaded) totals.dayOverloadChance += chance
  }
  forTypicalPaths(model, policy, visit, visitArrival, progress)

  const unadvertised = streams.hoursByCell()
  const expected = unadvertised.map((hours, cell) => committed[cell] + hours)
  const worst = [...expected]
  const streamOutlooks = streams.outlooks()
  lots.forEach(({ hours }, at) => {
    for (const [cell, amount] of hours) {
      expected[cell] += byLot[at].winChance * amount
      worst[cell] += amount
    }
  })
  return {
    ...totals,
    streams: streamOutlooks,
    bonding: bonding?.outlook() ?? null,
    dayOverloadChance: Math.min(1, totals.dayOverloadChance),
    jobProfit: [...byLot, ...streamOutlooks].reduce((sum, own) => sum + own.expectedProfit, 0),
    capacityCost: byCell.reduce((sum, cell) => sum + cell.overCost + cell.idleCost, 0),
    outlook: byLot.map(({ bidChance, markup, winChance, expectedProfit }, at) => ({
      tender: lots[at].tender.id,
      bidChance: Math.min(1, bidChance),
      meanMarkup: bidChance > 0 ? markup / bidChance : null,
      winChance: Math.min(1, winChance),
      expectedProfit,
    })),
    load: portfolio.crews.map(({ id }, crew) => {
      const row = (value: (cell: number) => number) =>
        Array.from({ length: periods }, (_, k) => value(crew * periods + k))
      return {
        crew: id,
        capacity: row((at) => cells[at].capacity),
        committed: row((at) => committed[at]),
        expected: row((at) => expected[at]),
        unadvertised: row((at) => unadvertised[at]),
        worst: row((at) => worst[at]),
        overChance: row((at) => Math.min(1, byCell[at].overChance)),
        overCost: row((at) => byCell[at].overCost),
        idleCost: row((at) => byCell[at].idleCost),
        hourValue: row((at) => byCell[at].hourValue),
      }
    }),
  }
}
