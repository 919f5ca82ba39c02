import { readFileSync } from 'node:fs'
import { randomLcg } from 'd3-random'
import { checkPortfolio } from '../../src/portfolio/check'

export const casePath = (name) => `test/fixtures/cases/${name}.json`
export const loadCase = (name) => JSON.parse(readFileSync(casePath(name), 'utf8'))
export const loadSample = (name) => JSON.parse(readFileSync(`resources/samples/${name}.json`, 'utf8'))
export const sumOfEstimates = ({ tenders }) => tenders.reduce((sum, { estimate }) => sum + estimate, 0)

export const withTenders = (portfolio, change) => ({
  ...portfolio,
  tenders: portfolio.tenders.map((tender, at) => ({ ...tender, ...change(tender, at) })),
})

/** A seeded portfolio. `mixed` adds crews, overtime, idle hours, synergies, owners and results; `perDay` is the most bid at once. */
export function randomPortfolio(seed, { count, mixed = false, perDay = 1, averse = false, periods = 5 }) {
  const random = randomLcg(seed)
  const between = (low, high) => low + (high - low) * random()
  const whole = (low, high) => Math.floor(between(low, high + 1))
  const sometimes = (chance, fields) => (random() < chance ? fields : {})

  const crews = Array.from({ length: mixed ? whole(1, 3) : 1 }, (_, k) => ({
    id: `C${k}`,
    capacity: random() < 0.5 ? between(0, 3000) : Array.from({ length: periods }, () => between(500, 3000)),
    outsourcingRate:
      random() < 0.5 ? between(25, 60) : Array.from({ length: periods }, () => between(25, 60)),
    ...sometimes(mixed ? 0.6 : 0, { overtime: { share: between(0, 0.4), rate: between(0, 25) } }),
    ...sometimes(mixed ? 0.6 : 0, { idleRate: between(0, 15) }),
  }))
  const work = () =>
    crews
      .filter(() => random() < 0.85)
      .map(({ id }) => {
        const from = whole(1, periods)
        return {
          crew: id,
          from,
          hours: Array.from({ length: whole(1, Math.min(5, periods + 1 - from)) }, () => between(100, 2000)),
        }
      })
  const error = () =>
    [
      { kind: 'normal', mean: between(0.95, 1.05), sd: random() < 0.2 ? 0 : between(0.02, 0.1) },
      { kind: 'lognormal', mean: between(0.95, 1.05), sd: between(0.02, 0.1) },
      {
        kind: 'scenarios',
        ratios: [between(0.85, 1), 1, between(1, 1.1)],
        weights: [whole(1, 4), whole(1, 9), whole(0, 4)],
      },
      {
        kind: 'three-point',
        low: between(0.85, 0.97),
        likely: between(0.98, 1.02),
        high: between(1.03, 1.25),
      },
    ][whole(0, mixed ? 3 : 2)]

  let [day, onDay] = [0, 0]
  const tenders = Array.from({ length: count }, (_, k) => {
    const estimate = between(4e5, 3e6)
    if (++onDay > perDay || random() < 0.3) [day, onDay] = [day + 1, 1]
    const limits = {
      ...sometimes(0.3, {
        valueAtRisk: { confidence: between(0.8, 0.99), limit: between(-0.05, 0.08) * estimate },
      }),
      ...sometimes(mixed ? 0.25 : 0, { ceiling: between(0.98, 1.3) * estimate }),
    }
    return {
      id: `T${k + 1}`,
      bidDate: new Date(Date.UTC(2027, 0, day + 1)).toISOString().slice(0, 10),
      estimate,
      estimateError: error(),
      rivals: {
        kind: 'poisson-gamma',
        meanCount: between(1.5, 8),
        meanRatio: between(1.1, 1.3),
        sdRatio: between(0.07, 0.15),
      },
      markup: { min: mixed ? between(-0.1, 0.03) : 0, max: between(0.25, 0.4) },
      ...limits,
      ...sometimes(Object.keys(limits).length ? 0 : 0.3, { mustBid: true }),
      ...sometimes(mixed ? 0.25 : 0, {
        budget: { mean: between(1.1, 1.4) * estimate, sd: between(0.04, 0.12) * estimate },
      }),
      ...sometimes(mixed ? 0.1 : 0, { submitted: { price: between(1.05, 1.2) * estimate } }),
      ...sometimes(0.1, { outcome: { result: random() < 0.5 ? 'won' : 'lost' } }),
      work: work(),
    }
  })
  const synergies = Array.from({ length: mixed ? whole(0, 2) : 0 }, () => ({
    tenders: tenders.filter(() => random() < 2.5 / count).map(({ id }) => id),
    saving: between(-1e5, 2e5),
  }))
  return checkPortfolio({
    format: 'bidpath-portfolio',
    version: 1,
    name: `Random ${seed}`,
    currency: 'USD',
    calendar: { start: '2027-03-01', unit: 'month', periods, ...sometimes(mixed ? 0.2 : 0, { closed: 1 }) },
    crews,
    committed: [{ id: 'J1', work: work() }],
    tenders,
    synergies: synergies.filter((synergy) => synergy.tenders.length > 1),
    ...(averse && { riskTolerance: between(1.5e5, 1e6) }),
  })
}

export const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1)

/** A mixed portfolio with chances of coming, edges and bonding limits too, and with `streams`, unadvertised work. */
export function randomYear(seed, { streams = false, ...options }) {
  const portfolio = randomPortfolio(seed, { mixed: true, ...options })
  const random = randomLcg(seed / 7919)
  const between = (low, high) => low + (high - low) * random()
  const whole = (low, high) => Math.floor(between(low, high + 1))
  const sometimes = (chance, fields) => (random() < chance ? fields : {})
  const terms = () => ({
    ...sometimes(0.3, { edge: { mean: between(-0.05, 0.08), sd: random() < 0.5 ? 0 : between(0.01, 0.04) } }),
    ...sometimes(0.15, { bonded: false }),
  })

  const single = random() < 0.5 ? between(2e6, 3.5e6) : undefined
  const dates = new Map()
  let day = between(-20, 20)
  const tenders = portfolio.tenders.map((tender) => {
    const isFirstOfDay = !dates.has(tender.bidDate)
    if (isFirstOfDay) dates.set(tender.bidDate, new Date(Date.UTC(2027, 2, (day += between(1, 35)))))
    const alone = portfolio.tenders.filter(({ bidDate }) => bidDate === tender.bidDate).length === 1
    return {
      ...tender,
      bidDate: alone && random() < 0.2 ? undefined : dates.get(tender.bidDate).toISOString().slice(0, 10),
      mustBid: tender.mustBid && !(single < 1.05 * tender.estimate),
      ...sometimes(0.3, { chance: between(0.2, 1) }),
      ...terms(),
    }
  })

  // Two kinds of arrival in all, which is as many as brute force can follow.
  const { periods } = portfolio.calendar
  const sizes = random() < 0.5 ? [1] : [0.6, 1.5]
  const perPeriod = Array(periods).fill(0)
  for (let k = 0; k < 2 / sizes.length; k++) perPeriod[whole(0, periods - 1)] = between(0.5, 2)
  const [{ estimateError, rivals }] = tenders.slice(-1)
  const stream = {
    id: 'U1',
    perPeriod,
    sizes,
    estimate: between(5e5, 1.8e6),
    estimateError,
    rivals,
    markup: { min: 0, max: 0.35 },
    ...terms(),
    ...sometimes(0.2, { valueAtRisk: { confidence: 0.9, limit: 0 } }),
    work: portfolio.crews.map(({ id }) => ({
      crew: id,
      from: whole(1, 2),
      hours: Array.from({ length: whole(1, 3) }, () => between(200, 1500)),
    })),
  }
  return checkPortfolio(
    JSON.parse(
      JSON.stringify({
        ...portfolio,
        tenders,
        committed: portfolio.committed.map((job) => ({
          ...job,
          cost: between(0, 2e6),
          profit: between(0, 2e5),
        })),
        bonding: { single, aggregate: random() < 0.85 ? between(2e6, 6e6) : undefined },
        unadvertised: streams ? [stream] : undefined,
      }),
    ),
  )
}
