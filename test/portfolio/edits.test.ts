import { readFileSync } from 'node:fs'
import { sum } from 'd3-array'
import fc from 'fast-check'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { portfolioProblems } from '../../src/portfolio/check'
import { moveForward, recutCalendar } from '../../src/portfolio/edits/calendar'
import { removeCrew } from '../../src/portfolio/edits/crews'
import { freshId } from '../../src/portfolio/edits/new-tender'
import { orderByDate } from '../../src/portfolio/edits/order'
import { periodOf, periodStart } from '../../src/portfolio/edits/periods'
import { spreadHours } from '../../src/portfolio/edits/spread'
import { stakeOf, toleranceOf } from '../../src/portfolio/edits/stake'
import { moveTenders, removeTenders } from '../../src/portfolio/edits/tenders'
import { respan, spanOf, withCrewHours } from '../../src/portfolio/edits/work'

const crews = JSON.parse(readFileSync(new URL('../fixtures/cases/crews.json', import.meta.url), 'utf8'))
const totals = ({ committed, tenders }) =>
  [...committed, ...tenders].map(({ work }) => sum(work.flatMap(({ hours }) => hours)))
const units = fc.constantFrom('week', 'month', 'quarter')
const dayFrom = (iso, days) => new Date(Date.parse(iso) + days * 864e5).toISOString().slice(0, 10)
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 5 })

describe('hours', () => {
  test('spread evenly or in a bell', () => {
    expect(spreadHours(1000, 3)).toEqual([333, 334, 333])
    expect(spreadHours(4000, 3, 'bell')).toEqual([1000, 2000, 1000])
  })

  test('spread to their total, with none negative', () => {
    holds(
      fc.double({ min: 0.001, max: 1e12, noNaN: true }),
      fc.integer({ min: 1, max: 520 }),
      fc.constantFrom('even', 'bell'),
      (total, periods, shape) => {
        const hours = spreadHours(total, periods, shape)
        expect(Math.min(...hours)).toBeGreaterThanOrEqual(0)
        expect(sum(hours) / total).toBeCloseTo(1, 9)
      },
    )
  })

  test("keep each crew's total over any new span", () => {
    const part = fc.record({
      crew: fc.constant('a'),
      from: fc.integer({ min: 1, max: 9 }),
      hours: fc.array(fc.nat(5000), { minLength: 1 }),
    })
    holds(
      fc.array(part, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 30 }),
      fc.nat(30),
      (work, from, more) => {
        const moved = respan(work, { from, to: from + more })
        expect(spanOf(moved)).toEqual({ from, to: from + more })
        for (const [index, { hours }] of moved.entries())
          expect(sum(hours)).toBeCloseTo(sum(work[index].hours), 6)
      },
    )
  })

  test('keep their own profile when stretched or scaled', () => {
    const work = [{ crew: 'a', from: 1, hours: [600, 200] }]
    expect(respan(work, { from: 3, to: 6 })).toEqual([{ crew: 'a', from: 3, hours: [300, 300, 100, 100] }])
    expect(withCrewHours(work, 'a', 400, { from: 1, to: 1 })).toEqual([
      { crew: 'a', from: 1, hours: [300, 100] },
    ])
    expect(withCrewHours(work, 'b', 400, { from: 9, to: 9 })[1]).toEqual({
      crew: 'b',
      from: 1,
      hours: [200, 200],
    })
  })
})

describe('the calendar', () => {
  test('finds the period of any date', () => {
    holds(fc.nat(400), units, fc.integer({ min: -4000, max: 40_000 }), (offset, unit, days) => {
      const calendar = { start: dayFrom('2027-01-01', offset), unit }
      const date = dayFrom(calendar.start, days)
      const period = periodOf(calendar, date)
      expect(periodStart(calendar, period) <= date && date < periodStart(calendar, period + 1)).toBe(true)
    })
  })

  test('keeps every hour under any earlier start and any unit', () => {
    holds(fc.nat(400), units, (days, unit) => {
      const next = produce(crews, (draft) =>
        recutCalendar(draft, { start: dayFrom('2027-03-01', -days), unit }),
      )
      expect(portfolioProblems(next)).toEqual([])
      totals(next).forEach((total, index) => expect(total).toBeCloseTo(totals(crews)[index], 5))
    })
  })

  const march = {
    ...crews,
    calendar: { start: '2027-03-01', unit: 'month', periods: 2, closed: 1 },
    crews: [{ id: 'a', capacity: [310, 600], outsourcingRate: [10, 17] }],
    committed: [{ id: 'J', work: [{ crew: 'a', from: 1, hours: [3100] }] }],
    tenders: [],
    synergies: [],
  }

  test('shares hours, capacity and rates among weeks by their days', () => {
    const next = produce(march, (draft) => recutCalendar(draft, { start: '2027-03-01', unit: 'week' }))
    expect(next.calendar).toMatchObject({ periods: 9, closed: 4 })
    expect(next.committed[0].work[0].hours).toEqual([700, 700, 700, 700, 300])
    expect(next.crews[0].capacity.slice(3, 6)).toEqual([70, 110, 140])
    expect(next.crews[0].outsourcingRate.slice(3, 6)).toEqual([10, 14, 17])
  })

  test('refuses a start that would cut work off', () => {
    expect(() =>
      produce(march, (draft) => recutCalendar(draft, { start: '2027-03-08', unit: 'month' })),
    ).toThrow(/J has hours before/)
  })

  test('moves forward with the last capacity and rate', () => {
    expect(produce(march, moveForward)).toMatchObject({
      calendar: { periods: 3, closed: 2 },
      crews: [{ capacity: [310, 600, 600], outsourcingRate: [10, 17, 17] }],
      committed: march.committed,
    })
  })
})

describe('tenders and crews', () => {
  const dated = (...dates) => ({ tenders: dates.map((bidDate, index) => ({ id: `T${index + 1}`, bidDate })) })
  const ids = ({ tenders }) => tenders.map(({ id }) => id).join(' ')

  test('are ordered by date, an undated one staying behind its neighbour', () => {
    expect(ids(produce(dated(undefined, '2027-03-01', undefined, '2027-01-01'), orderByDate))).toBe(
      'T1 T4 T2 T3',
    )
  })

  test('move only where their dates allow', () => {
    const portfolio = dated('2027-01-01', '2027-01-01', '2027-02-01')
    expect(ids(produce(portfolio, (draft) => moveTenders(draft, 1, 1, -1)))).toBe('T2 T1 T3')
    expect(() => produce(portfolio, (draft) => moveTenders(draft, 0, 1, 1))).toThrow(/date order/)
  })

  test('get an id that is not in use', () => {
    expect(freshId('T', [{ id: 'T7' }, { id: 'A-12' }])).toBe('T8')
  })

  test('leave nothing dangling when deleted', () => {
    holds(
      fc.subarray(crews.tenders.map(({ id }) => id)),
      fc.constantFrom('paving', undefined),
      (gone, heir) => {
        const next = produce(crews, (draft) => {
          removeCrew(draft, 'earthworks', heir)
          removeTenders(draft, gone)
        })
        expect(portfolioProblems(next)).toEqual([])
        expect(totals(next)[0]).toBe(heir ? 3444 : 3444 - 1232)
      },
    )
  })
})

test('at the stake, an even chance of gaining it or losing half is worth nothing', () => {
  const tolerance = toleranceOf(250_000)
  expect(0.5 * Math.exp(-250_000 / tolerance) + 0.5 * Math.exp(125_000 / tolerance)).toBeCloseTo(1, 12)
  expect(stakeOf(tolerance)).toBe(250_000)
})
