import { fsum, maxIndex } from 'd3-array'
import { expectedArrivals } from './arrivals'
import { isTooWide } from './edge'
import { LIMITS } from './limits'
import { problemAt } from './place'
import type { FieldPath, Problem } from '../feedback/problem'
import type { Crew, Edge, EstimateError, Portfolio, RivalCurve, Terms, Work } from './schema'

type Fault = [path: FieldPath, cause: string]
type Faults = Generator<Fault>

function* under(base: FieldPath, faults: Faults): Faults {
  for (const [path, cause] of faults) yield [[...base, ...path], cause]
}

function* repeatedIds(items: { id: string }[]): Faults {
  const seen = new Set<string>()
  for (const [index, { id }] of items.entries()) {
    if (seen.has(id)) yield [[index, 'id'], `"${id}" is used twice; each id must be unique`]
    seen.add(id)
  }
}

function* perPeriodFaults(field: string, value: number | number[], periods: number): Faults {
  if (Array.isArray(value) && value.length !== periods) {
    yield [[field], `has ${value.length} numbers, but the calendar has ${periods} periods`]
  }
}

function* crewFaults(crew: Crew, periods: number): Faults {
  yield* perPeriodFaults('capacity', crew.capacity, periods)
  yield* perPeriodFaults('outsourcingRate', crew.outsourcingRate, periods)
  const cheapest = Math.min(...[crew.outsourcingRate].flat())
  if (crew.overtime && crew.overtime.rate > cheapest) {
    yield [['overtime', 'rate'], `overtime must not be dearer than outsourcing, which costs ${cheapest}`]
  }
}

function* workFaults(
  work: Work[],
  crews: Set<string>,
  periods: number,
  end = "the calendar's last period",
): Faults {
  for (const [index, { crew, from, hours }] of work.entries()) {
    if (!crews.has(crew)) yield [['work', index, 'crew'], `there is no crew "${crew}"`]
    const last = from + hours.length - 1
    if (last > periods) {
      yield [['work', index, 'hours'], `runs to period ${last}, past ${end} (${periods})`]
    }
  }
}

function* errorFaults(error: EstimateError): Faults {
  if (error.kind === 'scenarios' && error.weights) {
    if (error.weights.length !== error.ratios.length) {
      yield [['weights'], `has ${error.weights.length} weights for ${error.ratios.length} ratios`]
    } else if (!error.weights.some((weight) => weight > 0)) yield [['weights'], 'must not all be 0']
  }
  if (error.kind === 'three-point') {
    if (error.low > error.likely) yield [['low'], 'must not be above the likely cost']
    if (error.high < error.likely) yield [['high'], 'must not be below the likely cost']
  }
  if (error.kind === 'normal' && error.sd > error.mean / 2) {
    yield [['sd'], 'is so wide that estimates would often be negative; use the lognormal kind']
  }
}

function* curveFaults({ ratios, winChance }: RivalCurve): Faults {
  if (winChance.length !== ratios.length) {
    yield [['winChance'], `has ${winChance.length} chances for ${ratios.length} ratios`]
  }
  const unsorted = ratios.findIndex((ratio, k) => k > 0 && ratio <= ratios[k - 1])
  if (unsorted > 0) yield [['ratios', unsorted], 'must be above the ratio before it']
  const rising = winChance.findIndex((chance, k) => k > 0 && chance > winChance[k - 1] + 1e-9)
  if (rising > 0) yield [['winChance', rising], 'must not rise as the price rises']
}

function* termFaults(terms: Terms & { edge?: Edge }): Faults {
  if (terms.edge && isTooWide(terms.edge)) {
    yield [['edge', 'sd'], 'is so wide that the edge could be −100% or worse']
  }
  if (terms.markup.min > terms.markup.max) {
    yield [['markup', 'min'], 'the lowest markup must not be above the highest']
  }
  yield* under(['estimateError'], errorFaults(terms.estimateError))
  if (terms.rivals.kind === 'curve') yield* under(['rivals'], curveFaults(terms.rivals))
}

function* tenderFaults(portfolio: Portfolio, crews: Set<string>): Faults {
  yield* repeatedIds(portfolio.tenders)
  let latest: { id: string; date: string } | undefined
  for (const [index, tender] of portfolio.tenders.entries()) {
    yield* under([index], termFaults(tender))
    yield* under([index], workFaults(tender.work, crews, portfolio.calendar.periods))
    if (tender.effort && !portfolio.estimating) yield [[index, 'effort'], 'needs the "estimating" settings']
    if (tender.effort === 'none' && tender.mustBid)
      yield [[index, 'effort'], 'a must-bid tender needs an estimate']
    if (!tender.bidDate) continue
    if (latest && tender.bidDate < latest.date) {
      const cause = `is out of order: tender ${latest.id} is listed earlier but bid later, on ${latest.date}`
      yield [[index, 'bidDate'], cause]
    } else latest = { id: tender.id, date: tender.bidDate }
  }
}

function* streamFaults({ unadvertised = [], calendar }: Portfolio, crews: Set<string>): Faults {
  yield* repeatedIds(unadvertised)
  for (const [index, stream] of unadvertised.entries()) {
    yield* under([index], perPeriodFaults('perPeriod', stream.perPeriod, calendar.periods))
    yield* under([index], termFaults(stream))
    // Unlike a tender's, its work may run past the calendar.
    yield* under([index], workFaults(stream.work, crews, LIMITS.periods, 'the last that any calendar has'))
  }
  const arrivals = unadvertised.map((stream) => expectedArrivals(stream, calendar))
  const total = Number(fsum(arrivals).toPrecision(12))
  if (total > LIMITS.arrivals) {
    const [expected, limit] = [Math.ceil(total), LIMITS.arrivals].map((count) =>
      count.toLocaleString('en-US'),
    )
    yield [
      [maxIndex(arrivals), 'perPeriod'],
      `that makes ${expected} tenders not yet advertised, over all streams; the limit is ${limit}`,
    ]
  }
}

function* synergyFaults({ synergies = [], tenders }: Portfolio): Faults {
  const ids = new Set(tenders.map(({ id }) => id))
  for (const [index, synergy] of synergies.entries()) {
    const seen = new Set<string>()
    for (const [at, id] of synergy.tenders.entries()) {
      if (!ids.has(id)) yield [[index, 'tenders', at], `there is no tender "${id}"`]
      else if (seen.has(id)) yield [[index, 'tenders', at], `names tender "${id}" twice`]
      seen.add(id)
    }
  }
}

function* portfolioFaults(portfolio: Portfolio): Faults {
  const { calendar, crews, committed = [], tenderDefaults, estimating } = portfolio
  const crewIds = new Set(crews.map(({ id }) => id))
  if ((calendar.closed ?? 0) >= calendar.periods) {
    yield [['calendar', 'closed'], 'must leave at least one period open']
  }
  yield* under(['crews'], repeatedIds(crews))
  for (const [index, crew] of crews.entries())
    yield* under(['crews', index], crewFaults(crew, calendar.periods))
  yield* under(['committed'], repeatedIds(committed))
  for (const [index, job] of committed.entries()) {
    yield* under(['committed', index], workFaults(job.work, crewIds, calendar.periods))
  }
  yield* under(['tenders'], tenderFaults(portfolio, crewIds))
  yield* under(['unadvertised'], streamFaults(portfolio, crewIds))
  yield* under(['synergies'], synergyFaults(portfolio))
  if (tenderDefaults) yield* under(['tenderDefaults'], termFaults(tenderDefaults))
  if (estimating && estimating.careful.hours <= estimating.rough.hours) {
    yield [['estimating', 'careful', 'hours'], 'a careful estimate must take longer than a rough one']
  }
  if (estimating && estimating.careful.sd > estimating.rough.sd) {
    yield [['estimating', 'careful', 'sd'], 'a careful estimate must not be less accurate than a rough one']
  }
}

/** The rules between fields, for a portfolio of the right shape. */
export const ruleProblems = (portfolio: Portfolio): Problem[] =>
  Array.from(portfolioFaults(portfolio), ([path, cause]) => problemAt(portfolio, path, cause))
