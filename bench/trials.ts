import { median } from 'd3-array'
import type { Portfolio } from '../src/portfolio/schema'
import { forgetCurves } from '../src/solver/curves/cache'
import { planOf } from '../src/solver/plan'
import { simulate } from '../src/solver/simulate'
import { solve } from '../src/solver/solve'
import { realYear } from './made-up'
import { paperMethod } from './paper-method'
import { plainRecursion } from './plain-recursion'
import { loadCase, repeated, sliding, withCrewsAndDays } from './portfolios'

export interface Timing {
  seconds: number
  value: number
}

function timed(portfolio: Portfolio, work: (portfolio: Portfolio) => number): Timing {
  const started = performance.now()
  const value = work(portfolio)
  return { seconds: (performance.now() - started) / 1000, value }
}

const planned = (portfolio: Portfolio): Timing => timed(portfolio, (own) => planOf(own).expectedProfit)

function warm(portfolio: Portfolio): Timing {
  const timings = Array.from({ length: 200 }, () => {
    forgetCurves()
    return planned(portfolio)
  }).slice(100)
  return { seconds: median(timings, ({ seconds }) => seconds) ?? NaN, value: timings[0].value }
}

/** Each is run in a process of its own, so that it starts cold and its peak memory is its own. */
export const trials = {
  paperMethod: () => timed(loadCase('paper-equal'), paperMethod),
  plainRecursion: () => timed(loadCase('dense-24'), plainRecursion),
  paperWarm: () => warm(loadCase('paper-equal')),
  dense: () => planned(loadCase('dense-24')),
  staggered: () => planned(loadCase('staggered-100')),
  season: () => planned(loadCase('season-60')),
  wide: () => planned(loadCase('wide-300')),
  simulation: () => timed(loadCase('season-60'), (own) => simulate([solve(own)], { runs: 10_000 })[0].mean),
  thousand: () => planned(repeated(loadCase('staggered-100'), 10, 51)),
  seasonOfCrews: () => planned(withCrewsAndDays(loadCase('season-60'))),
  year: () => planned(realYear(8)),
  busyYear: () => planned(realYear(40)),
  widest: () => planned(sliding(loadCase('season-60'), 60, 24)),
}

export type TrialName = keyof typeof trials
