import { range, sum } from 'd3-array'
import { randomLcg, randomLogNormal } from 'd3-random'
import { addDays, addMonths, formatISO } from 'date-fns'
import { checkPortfolio } from '../src/portfolio/check'
import type { Portfolio } from '../src/portfolio/schema'

const START = new Date(2027, 2, 1)
/** Of a job's cost, in money. */
const PER_HOUR = 190
const USUAL_RATE = 35

const dayIn = (period: number, day: number): string =>
  formatISO(addDays(addMonths(START, period), day), { representation: 'date' })

/** Hours that rise and fall over the job's months. */
function bellOf(hours: number, months: number): number[] {
  const heights = range(months).map((month) => Math.sin((Math.PI * (month + 0.5)) / months))
  return heights.map((height) => Math.round((hours * height) / sum(heights)))
}

function drawing(seed: number) {
  const random = randomLcg(seed / 1009)
  const between = (low: number, high: number) => low + (high - low) * random()
  return {
    between,
    whole: (low: number, high: number) => Math.floor(between(low, high + 1)),
    spread: randomLogNormal.source(random)(0, 0.55),
    terms: () => ({
      estimateError: { kind: 'normal', mean: 1, sd: between(0.04, 0.08) },
      rivals: {
        kind: 'poisson-gamma',
        meanCount: between(3.5, 7),
        meanRatio: between(1.14, 1.23),
        sdRatio: between(0.07, 0.13),
      },
      markup: { min: 0, max: 0.35 },
    }),
  }
}

const portfolioOf = (name: string, periods: number, fields: object): Portfolio =>
  checkPortfolio({
    format: 'bidpath-portfolio',
    version: 1,
    name,
    currency: 'USD',
    calendar: { start: dayIn(0, 0), unit: 'month', periods },
    ...fields,
  })

export interface Tightness {
  /** How many times the usual rate a bought-in hour costs. */
  dearness: number
  bonded?: boolean
}

/** Sixty tenders over three years, narrow enough to solve exactly, for a firm with dear hours or little bonding room. */
export function tightSeason(seed: number, { dearness, bonded }: Tightness): Portfolio {
  const { between, whole, spread, terms } = drawing(seed)
  const crews = range(seed % 3 ? 1 : 2).map((k) => ({
    id: `C${k}`,
    capacity: Math.round((bonded ? between(5000, 9000) : between(3000, 7000)) / (seed % 3 ? 1 : 2)),
    outsourcingRate: USUAL_RATE * dearness,
    ...(seed % 4 === 0 && { overtime: { share: 0.15, rate: 16 } }),
  }))
  const tenders = range(60).map((at) => {
    const [estimate, period] = [Math.round(1.7e6 * spread()), Math.floor(at * 0.44)]
    const [from, months, first] = [
      period + whole(1, 2),
      whole(3, 8),
      crews.length > 1 ? between(0.25, 0.75) : 1,
    ]
    const work = crews.map(({ id }, k) => ({
      crew: id,
      from,
      hours: bellOf(((k ? 1 - first : first) * estimate) / PER_HOUR, months),
    }))
    return {
      id: `T${at + 1}`,
      bidDate: dayIn(period, 2 + 7 * (at - Math.ceil(period / 0.44))),
      estimate,
      ...terms(),
      work,
    }
  })
  const aggregate = Math.round(between(3.5e6, 8e6))
  const work = crews.map(({ id, capacity }) => ({
    crew: id,
    from: 1,
    hours: [0.5, 0.4, 0.2].map((share) => share * capacity),
  }))
  return portfolioOf(`Tight season ${seed}`, 36, {
    crews,
    committed: [{ id: 'J1', cost: 1.4e6, work }],
    tenders,
    ...(bonded && { bonding: { single: 0.8 * aggregate, aggregate } }),
  })
}

/** 25 advertised tenders on three letting days, three crews, bonding, and three streams for twelve months. */
export function realYear(perMonth: number): Portfolio {
  const { between, whole, spread, terms } = drawing(2027)
  const crews = ['paving', 'earthworks', 'structures'].map((id) => ({
    id,
    capacity: 7000,
    outsourcingRate: 45,
    overtime: { share: 0.15, rate: 16 },
    idleRate: 9,
  }))
  /** Most of the hours fall on one crew. */
  const workOf = (estimate: number, main: number, from: number, months: number) =>
    crews.map(({ id }, k) => ({
      crew: id,
      from,
      hours: bellOf(((k === main ? 0.6 : 0.2) * estimate) / PER_HOUR, months),
    }))
  const tenders = range(25).map((at) => {
    const estimate = Math.round(1.2e6 * spread())
    const bidDate = dayIn(0, 3 + 14 * Math.floor((3 * at) / 25))
    return {
      id: `T${at + 1}`,
      bidDate,
      estimate,
      ...terms(),
      work: workOf(estimate, at % 3, whole(3, 4), whole(3, 7)),
    }
  })
  const unadvertised = crews.map((_, k) => {
    const estimate = Math.round(between(0.7e6, 1.4e6))
    const work = workOf(estimate, k, 3, 3 + k)
    return { id: `U${k + 1}`, perPeriod: perMonth, sizes: [0.5, 1, 2], estimate, ...terms(), work }
  })
  return portfolioOf('A real year', 12, {
    crews,
    overhead: 2.5e6,
    bonding: { single: 6e6, aggregate: 18e6 },
    committed: [{ id: 'J1', cost: 7e6, profit: 6e5, work: workOf(7e6, 0, 1, 5) }],
    tenders,
    unadvertised,
  })
}

/** The first `count` tenders, bid `perDay` at a time. */
export const onLettingDays = (portfolio: Portfolio, count: number, perDay: number): Portfolio => ({
  ...portfolio,
  tenders: portfolio.tenders
    .slice(0, count)
    .map((tender, at, all) => ({ ...tender, bidDate: all[at - (at % perDay)].bidDate })),
})
