import { readFileSync } from 'node:fs'
import { sum } from 'd3-array'
import fc from 'fast-check'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { expectedArrivals } from '../../src/portfolio/arrivals'
import { portfolioProblems } from '../../src/portfolio/check'
import { scoredEdge } from '../../src/portfolio/edge'
import { moveForward, recutCalendar } from '../../src/portfolio/edits/calendar'
import { setPeriods } from '../../src/portfolio/edits/calendar-length'
import { removeCrew } from '../../src/portfolio/edits/crews'
import { addStreams, dropOvertakenArrivals, overtakenArrivals } from '../../src/portfolio/edits/streams'
import { totalHours } from '../../src/portfolio/edits/work'
import { earlyListEnd } from '../../src/portfolio/list-end'
import { securedProfitOf } from '../../src/portfolio/secured-profit'

const read = (path) => JSON.parse(readFileSync(new URL(`../../${path}.json`, import.meta.url), 'utf8'))
const sample = (key) => read(`resources/samples/${key}`)
const year = sample('year')
const edited = (recipe, from = year) => produce(from, (draft) => void recipe(draft))
const withoutStreams = edited((draft) => delete draft.unadvertised)
const arrivalsOf = ({ unadvertised, calendar }) =>
  sum(unadvertised, (stream) => expectedArrivals(stream, calendar))

describe('rules', () => {
  const stream = (fields) => (draft) => Object.assign(draft.unadvertised[0], fields)
  const copies = (count) => (draft) =>
    (draft.unadvertised = Array.from({ length: count }, (_, at) => ({
      ...year.unadvertised[0],
      id: `U${at}`,
    })))

  test.each([
    ['unadvertised.0.perPeriod', /has 2 numbers, but the calendar has 12/, stream({ perPeriod: [1, 2] })],
    ['unadvertised.0.perPeriod', /2,004 tenders .* limit is 2,000/, stream({ perPeriod: 167 })],
    ['unadvertised.0.perPeriod', /at least 0/, stream({ perPeriod: -1 })],
    ['unadvertised.0.sizes', /at least 1/, stream({ sizes: [] })],
    ['unadvertised.0.sizes.1', /more than 0/, stream({ sizes: [1, 0] })],
    ['unadvertised.0.markup.min', /not be above/, stream({ markup: { min: 0.2, max: 0.1 } })],
    ['unadvertised.0.work.0.crew', /no crew "x"/, stream({ work: [{ crew: 'x', from: 1, hours: [1] }] })],
    ['unadvertised.0.work.0.hours', /period 900/, stream({ work: [{ crew: 'own', from: 900, hours: [1] }] })],
    ['unadvertised.0.edge.sd', /so wide/, stream({ edge: { mean: 0, sd: 0.5 } })],
    ['unadvertised.1.id', /used twice/, (draft) => draft.unadvertised.push(year.unadvertised[0])],
    ['unadvertised', /limit is 20/, copies(21)],
    ['tenders.0.chance', /more than 0/, (draft) => (draft.tenders[0].chance = 0)],
    ['tenders.0.chance', /at most 1/, (draft) => (draft.tenders[0].chance = 70)],
    ['bonding.aggregate', /at least 0/, (draft) => (draft.bonding.aggregate = -1)],
  ])('a fault is named at %s: %s', (path, cause, recipe) => {
    const problems = portfolioProblems(edited(recipe))
    expect(problems.map((problem) => problem.path.join('.'))).toEqual([path])
    expect(problems[0].cause).toMatch(cause)
  })

  test('a stream is named in its fault', () => {
    expect(portfolioProblems(edited(stream({ estimate: 0 })))[0].place).toBe(
      'stream U1 (County and city roads), estimate',
    )
  })

  test('the limits themselves, work past the calendar, and being over the bonding limit are no faults', () => {
    for (const recipe of [
      copies(20),
      stream({ perPeriod: 2000 / 12 }),
      stream({ work: [{ crew: 'own', from: 12, hours: [1, 1, 1] }] }),
      (draft) => (draft.bonding.aggregate = 0),
    ]) {
      expect(portfolioProblems(edited(recipe))).toEqual([])
    }
  })
})

describe('edits', () => {
  test.each(['hired', undefined])('a deleted crew leaves no stream dangling (its hours go to %s)', (heir) => {
    const next = edited((draft) => {
      draft.crews.push({ id: 'hired', capacity: 1, outsourcingRate: 1 })
      removeCrew(draft, 'own', heir)
    })
    expect(portfolioProblems(next)).toEqual([])
    expect(totalHours(next.unadvertised[0].work)).toBe(heir ? 5350 : 0)
  })

  test('a longer calendar repeats the seasons, and its overhead grows with it', () => {
    const longer = edited((draft) => setPeriods(draft, 15))
    expect(longer.unadvertised[0].perPeriod.slice(12)).toEqual(year.unadvertised[0].perPeriod.slice(0, 3))
    expect(longer.overhead).toBe(1_062_500)
    expect(edited((draft) => setPeriods(draft, 12), longer)).toEqual(year)
  })

  test('moving forward drops the closed period’s arrivals, and keeps the jobs’ money', () => {
    const steady = edited((draft) => (draft.unadvertised[0].perPeriod = 160))
    const later = edited((draft) => [1, 2, 3].forEach(() => moveForward(draft)), steady)
    expect(portfolioProblems(later)).toEqual([])
    expect(arrivalsOf(later)).toBe(1920)
    expect(later.committed).toEqual(year.committed)
    expect(later.overhead / 15).toBeCloseTo(year.overhead / 12, 0)
  })

  test('another unit keeps the arrivals, the hours, and how long after the bid they fall', () => {
    const DAYS = { week: 7, month: 30.44, quarter: 91.31 }
    function meanDelay({ unadvertised: [{ work }], calendar }) {
      const weighted = sum(work, ({ from, hours }) => sum(hours, (figure, at) => figure * (from + at - 1)))
      return (weighted / totalHours(work)) * DAYS[calendar.unit]
    }
    for (const unit of ['week', 'quarter']) {
      const next = edited((draft) => recutCalendar(draft, { start: '2027-03-01', unit }))
      expect(portfolioProblems(next)).toEqual([])
      // 53 weeks run five days past the twelve months.
      expect(Math.abs(arrivalsOf(next) - arrivalsOf(year))).toBeLessThan(0.6)
      expect(next.overhead / year.overhead).toBeCloseTo(1, 1)
      expect(totalHours(next.unadvertised[0].work)).toBe(5350)
      expect(Math.abs(meanDelay(next) - meanDelay(year))).toBeLessThan(2)
    }
  })

  test('any run of calendar edits leaves a valid portfolio', () => {
    const step = fc.oneof(
      fc.constant(moveForward),
      fc
        .integer({ min: 0, max: 9 })
        .map((more) => (draft) => setPeriods(draft, draft.calendar.periods + more)),
      fc
        .constantFrom('week', 'month', 'quarter')
        .map((unit) => (draft) => recutCalendar(draft, { start: '2027-02-10', unit })),
    )
    fc.assert(
      fc.property(fc.array(step, { maxLength: 4 }), (steps) => {
        const next = steps.reduce((portfolio, recipe) => edited(recipe, portfolio), year)
        expect(portfolioProblems(next)).toEqual([])
        expect(totalHours(next.unadvertised[0].work)).toBeCloseTo(5350, 6)
      }),
      { seed: 3, numRuns: 30 },
    )
  })
})

describe('new streams', () => {
  const outline = { name: 'Roads', perMonth: Array(12).fill(3), estimate: 1e6 }
  const added = (from, given = {}) => edited((draft) => addStreams(draft, [{ ...outline, ...given }]), from)

  test('start where the list ends, and count no listed tender twice', () => {
    // The list runs to 6 April, and one tender in June is 60% likely.
    expect(added(withoutStreams).unadvertised[0].perPeriod).toEqual([0, 2.4, 3, 2.4, 3, 3, 3, 3, 3, 3, 3, 3])
  })

  test('follow the seasons in any unit', () => {
    const weekly = edited(
      (draft) => recutCalendar(draft, { start: '2027-03-01', unit: 'week' }),
      withoutStreams,
    )
    const next = added(weekly, { perMonth: outline.perMonth.map((_, month) => (month === 8 ? 6 : 0)) })
    expect(arrivalsOf(next)).toBeCloseTo(6, 2)
    expect(next.unadvertised[0].perPeriod.findIndex(Boolean)).toBe(26)
  })

  test('take each crew’s hours in the proportion of the firm’s own tenders', () => {
    const crews = sample('crews')
    const [{ work }] = added(crews, { periods: 4 }).unadvertised
    for (const { id } of crews.crews) {
      const own = (parts) => totalHours(parts.filter(({ crew }) => crew === id))
      const perMillion =
        (1e6 * own(crews.tenders.flatMap((tender) => tender.work))) /
        sum(crews.tenders, (tender) => tender.estimate)
      expect(own(work) / perMillion).toBeCloseTo(1, 2)
    }
    expect(work.map(({ hours }) => hours.length)).toEqual([4, 4, 4])
  })

  test('fall back on the jobs in hand, and then on no hours at all', () => {
    const jobsOnly = { ...withoutStreams, tenders: [] }
    expect(totalHours(added(jobsOnly).unadvertised[0].work)).toBe(4880)
    const bare = added({ ...jobsOnly, committed: [] })
    expect(bare.unadvertised[0].work).toEqual([])
    expect(portfolioProblems(bare)).toEqual([])
  })

  test('give up the periods that the list has come to cover', () => {
    expect(overtakenArrivals(year).arrivals).toBe(0)
    const june = edited((draft) =>
      draft.tenders.slice(0, 5).forEach((tender) => (tender.outcome = { result: 'lost' })),
    )
    expect(overtakenArrivals(june)).toEqual({ arrivals: 7, period: 3 })
    expect(edited(dropOvertakenArrivals, june).unadvertised[0].perPeriod.slice(0, 4)).toEqual([0, 0, 0, 3.5])
  })
})

describe('the advice is too keen', () => {
  test('when a short list has no stream after it', () => {
    expect(earlyListEnd(year)).toBeUndefined()
    expect(earlyListEnd(withoutStreams)).toBe('2027-06-15')
    expect(earlyListEnd(edited((draft) => (draft.unadvertised[0].perPeriod = 0)))).toBe('2027-06-15')
    expect(earlyListEnd({ ...read('test/fixtures/cases/year/unadvertised'), unadvertised: [] })).toBe(
      '2027-05-18',
    )
  })

  test('but not when the list fills the year, or nothing is scarce', () => {
    for (const key of ['contractor', 'paper', 'cautious', 'crews'])
      expect(earlyListEnd(sample(key)), key).toBeUndefined()
    const freeCrews = edited((draft) => (draft.crews[0].outsourcingRate = 0), withoutStreams)
    expect(earlyListEnd(freeCrews)).toBeDefined()
    expect(earlyListEnd({ ...freeCrews, bonding: undefined })).toBeUndefined()
  })
})

test('secured profit is that of the jobs in hand, and price less estimate on won tenders', () => {
  const next = edited(({ tenders }) => {
    Object.assign(tenders[0], { submitted: { price: 1_400_000 }, outcome: { result: 'won' } })
    Object.assign(tenders[1], { submitted: { price: 3_000_000 }, outcome: { result: 'lost' } })
    Object.assign(tenders[2], { outcome: { result: 'won' } })
    Object.assign(tenders[3], { submitted: { price: 600_000 } })
  })
  expect(securedProfitOf(next)).toBe(215_000 + 70_000 + 160_000)
})

describe('an edge from scores', () => {
  test('is the price at which our total and the rival’s are level', () => {
    const score = fc.integer({ min: 50, max: 100 }).map((marks) => marks / 100)
    fc.assert(
      fc.property(fc.constantFrom(0.1, 0.3, 0.5), score, score, (qualityWeight, ourScore, rivalScore) => {
        const price = 1 + scoredEdge({ qualityWeight, ourScore, rivalScore, gapSd: 0 }).mean
        const total = (own, quality) =>
          ((1 - qualityWeight) * Math.min(1, price)) / own + qualityWeight * quality
        expect(total(price, ourScore)).toBeCloseTo(total(1, rivalScore), 3)
      }),
      { seed: 1 },
    )
  })

  test('is as unsure as the scores, and is refused where price would hardly count', () => {
    const scoring = { qualityWeight: 0.3, ourScore: 0.85, rivalScore: 0.75, gapSd: 0.1 }
    expect(scoredEdge(scoring)).toEqual({ mean: 0.0448, sd: 0.0469, scoring })
    expect(() => scoredEdge({ ...scoring, qualityWeight: 0.95 })).toThrow(/almost any price/)
  })
})
