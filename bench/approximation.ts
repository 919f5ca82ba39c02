import { max, mean, range } from 'd3-array'
import { percent, printTable } from '../src/cli/output'
import type { Portfolio } from '../src/portfolio/schema'
import { planOf } from '../src/solver/plan'
import { onLettingDays, realYear, tightSeason } from './made-up'
import { loadCase } from './portfolios'

/** Shares of the best plan's profit, or of the bound. `loss` is absent where the best plan is out of reach. */
interface Shortfall {
  loss?: number
  standardError: number
  gap: number
}

interface Targets {
  loss?: number
  gap?: number
}

const USUAL: Targets = { loss: 0.0025 }
const TOO_WIDE: Targets = { gap: 0.05 }
const TIGHT: Targets = { loss: 0.025, gap: 1 / 3 }

/** None of these was used to choose the method's constants. */
const SEEDS = range(101, 109)
const dear = (seed: number) => tightSeason(seed, { dearness: seed % 2 ? 200 : 20 })
const bonded = (seed: number) => tightSeason(seed + 100, { dearness: seed % 4 === 3 ? 20 : 1, bonded: true })

function shortfallOn(portfolio: Portfolio, solvable: boolean): Shortfall {
  const { expectedProfit, standardError, gap } = planOf(portfolio, { method: 'approximate' })
  const best = solvable ? planOf(portfolio, { method: 'exact' }).expectedProfit : undefined
  return {
    loss: best && 1 - expectedProfit / best,
    standardError: standardError / (best ?? expectedProfit),
    gap: gap ?? NaN,
  }
}

function rowOf(name: string, portfolios: Portfolio[], targets: Targets): string[] {
  const all = portfolios.map((portfolio) => shortfallOn(portfolio, targets.loss !== undefined))
  const worst = (field: keyof Shortfall) => max(all, (own) => own[field])
  const finely = (share?: number) => (share === undefined ? '' : `${(100 * share).toFixed(2)}%`)
  const limits = (['loss', 'gap'] as const).flatMap((field) =>
    targets[field] ? [{ field, most: targets[field] }] : [],
  )
  const met = limits.every(({ field, most }) => (worst(field) ?? NaN) <= most)
  return [
    all.length > 1 ? `${name}, worst of ${all.length}` : name,
    finely(worst('loss')),
    all.length > 1 ? finely(mean(all, ({ loss }) => loss)) : '',
    finely(worst('standardError')),
    percent(worst('gap') ?? NaN),
    limits.map(({ field, most }) => `${field} ≤ ${Number((100 * most).toPrecision(2))}%`).join(', '),
    limits.length ? (met ? 'met' : 'MISSED') : '',
  ]
}

/** What the approximate method loses against the exact one, and how far it lies below its own bound. */
export function printApproximation(): void {
  const cases = (names: string[], targets: Targets) =>
    names.map((name) => rowOf(name, [loadCase(name)], targets))
  const threeADay = (make: (seed: number) => Portfolio) =>
    SEEDS.map((seed) => onLettingDays(make(seed), 30, 3))
  printTable([
    ['Approximate method', 'Loss', 'Mean loss', 'Standard error', 'Gap to its bound', 'Target', ''],
    ...cases(['contractor-12', 'dense-24', 'staggered-60', 'staggered-100'], USUAL),
    ...cases(['season-60', 'wide-300'], TOO_WIDE),
    ...cases(['year/dear-hours-60', 'year/no-spare-hours-60', 'year/bonding-60'], TIGHT),
    rowOf('Dear hours', SEEDS.map(dear), TIGHT),
    rowOf('Bonding', SEEDS.map(bonded), TIGHT),
    rowOf('Dear hours, three bids a day', threeADay(dear), TIGHT),
    rowOf('Bonding, three bids a day', threeADay(bonded), TIGHT),
    ...cases(['year/unadvertised'], {}),
    rowOf('A real year', [realYear(8)], {}),
  ])
}
