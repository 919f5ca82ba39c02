import type { Model, Stage } from '../model/model'
import type { Decomposition } from './decomposition'
import { closingRows } from './later-day'
import type { LoadGrid } from './load-grid'

/** Best replies stop when no chance of winning moves by more than this, or after so many rounds. */
const SETTLED = 1e-4
const MOST_SWEEPS = 30

/** One link through the day: the chance of each load so far, and the value after each lot with the later ones averaged out. */
interface Ledger {
  grid: LoadGrid
  closing: Float64Array
  loads: Float64Array
  values: Float64Array[]
}

/** Adds a load of `shift` steps with this chance. All beyond the grid is alike, and is kept at its end. */
function spread(loads: Float64Array, shift: number, chance: number): void {
  const last = loads.length - 1
  const whole = Math.floor(shift)
  for (let x = last - 1; x >= 0; x--) {
    const moved = chance * loads[x]
    loads[x] -= moved
    loads[Math.min(last, x + whole)] += moved * (1 - (shift - whole))
    loads[Math.min(last, x + whole + 1)] += moved * (shift - whole)
  }
}

/**
 * Refines the Δ of each lot on the day that is bid now, against the whole distribution of what the others may win.
 * The lots that are `leftOut` stay so.
 */
export function firstDay(
  model: Model,
  decomposition: Decomposition,
  stage: Stage,
  deltas: Float64Array,
  leftOut: Uint8Array,
): void {
  const lots = model.lots.slice(stage.first, stage.end)
  const ledgers = new Map<number, Ledger>()
  for (const [link, row] of closingRows(model, decomposition, stage)) {
    const { grid, values } = decomposition.programmes[link]
    const size = grid.steps + 1
    ledgers.set(link, {
      grid,
      closing: values.subarray(row, row + size),
      loads: new Float64Array(size),
      values: [],
    })
  }
  const ledgersOf = lots.map(({ links }) => links.map((link) => ledgers.get(link) as Ledger))
  const chanceAt = (member: number, delta: number): number => {
    if (leftOut[member]) return 0
    const { offer, cost } = lots[member]
    const { chance, worth } = offer.best(delta / cost)
    return model.risk.tiltedChance(chance, worth * cost + delta)
  }

  const chances = deltas.map((delta, member) => chanceAt(member, delta))
  for (let sweep = 0, moved = Infinity; moved > SETTLED && sweep < MOST_SWEEPS; sweep++) {
    for (const ledger of ledgers.values()) {
      ledger.values = [ledger.closing]
      ledger.loads.fill(0)[0] = 1
    }
    for (let member = lots.length - 1; member >= 0; member--) {
      ledgersOf[member].forEach(({ grid, values }, k) => {
        const after = values[values.length - 1]
        const shift = lots[member].weights[k] * grid.perLoad
        const before = new Float64Array(after.length)
        for (let x = 0; x < after.length; x++)
          before[x] = after[x] + chances[member] * (grid.at(after, 0, x + shift) - after[x])
        values.push(before)
      })
    }
    moved = 0
    lots.forEach(({ weights, charge }, member) => {
      deltas[member] = -charge
      ledgersOf[member].forEach(({ grid, values, loads }, k) => {
        values.pop()
        const after = values[values.length - 1]
        for (let x = 0; x < loads.length; x++)
          deltas[member] += loads[x] * (grid.at(after, 0, x + weights[k] * grid.perLoad) - after[x])
      })
      const chance = chanceAt(member, deltas[member])
      moved = Math.max(moved, Math.abs(chance - chances[member]))
      chances[member] = chance
      ledgersOf[member].forEach(({ grid, loads }, k) => spread(loads, weights[k] * grid.perLoad, chance))
    })
  }
}
