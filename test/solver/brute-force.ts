// A literal, slow transcription of the paper's programme and the file format's rules. It shares no code with the solver.
import { scenariosOf, sum, winChance } from './reference'

const DECLINE = { markup: null, chance: 0, ifWon: 0 }
/** After this many wins in one period, its arrivals are no longer bid. The tests' streams hardly ever get there. */
const MOST_WINS = 6
const RUNGE_KUTTA_STEPS = 5

/** Equation 11, with overtime, idle hours and synergies. */
function finalValue(portfolio, won) {
  let value = sum(
    (portfolio.synergies ?? []).map(({ tenders, saving }) =>
      tenders.every((id) => won.some((job) => job.id === id)) ? saving : 0,
    ),
  )
  const work = [...(portfolio.committed ?? []), ...won].flatMap((job) => job.work)
  for (const crew of portfolio.crews) {
    for (let period = portfolio.calendar.closed ?? 0; period < portfolio.calendar.periods; period++) {
      const load = sum(
        work.map((own) => (own.crew === crew.id ? (own.hours[period + 1 - own.from] ?? 0) : 0)),
      )
      const capacity = crew.capacity[period] ?? crew.capacity
      const over = Math.max(load - capacity, 0)
      const overtime = Math.min(over, (crew.overtime?.share ?? 0) * capacity)
      value -=
        overtime * (crew.overtime?.rate ?? 0) +
        (over - overtime) * (crew.outsourcingRate[period] ?? crew.outsourcingRate)
      value -= Math.max(capacity - load, 0) * (crew.idleRate ?? 0)
    }
  }
  return value
}

/** The share of a job's hours that fall in the periods (from 1) that are `counted`. Without hours, 1. */
function shareOfHours({ work }, counted) {
  const all = work.flatMap(({ from, hours }) => hours.map((amount, k) => ({ amount, period: from + k })))
  const total = sum(all.map(({ amount }) => amount))
  return total ? sum(all.map(({ amount, period }) => (counted(period) ? amount : 0))) / total : 1
}

const bondedCost = (job) => (job.bonded === false ? 0 : (job.estimate ?? job.cost ?? 0))
const toComplete = (job, now) => bondedCost(job) * shareOfHours(job, (period) => period >= now)

/** The month of the calendar, from 1, in which a tender is bid. */
export function bidPeriod({ tenders, calendar }, tender) {
  const date = tenders.slice(0, tenders.indexOf(tender) + 1).findLast(({ bidDate }) => bidDate)?.bidDate
  const months = (day) => 12 * Number(day.slice(0, 4)) + Number(day.slice(5, 7))
  return 1 + (date ? months(date) - months(calendar.start) : (calendar.closed ?? 0))
}

/** What is left of the aggregate limit in a period, with these jobs won or undecided. */
export const bondingRoom = ({ bonding, committed = [] }, jobs, period) =>
  (bonding?.aggregate ?? Infinity) - sum([...committed, ...jobs].map((job) => toComplete(job, period)))

/** Every choice on a grid of markups, each with its chance of winning and its mean utility over the wins. */
function choicesOf(portfolio, tender, utility, steps) {
  const { list, quantile } = scenariosOf(tender.estimateError)
  const cost = tender.estimate / sum(list.map(([ratio, chance]) => ratio * chance))
  const comes = tender.submitted ? 1 : (tender.chance ?? 1)
  const counts = shareOfHours(tender, (period) => period <= portfolio.calendar.periods)
  const choice = (markup) => {
    const prices = list.map(([ratio]) => (1 + markup) * ratio * cost)
    const wins = list.map(([, chance], s) => comes * chance * winChance(tender, cost, prices[s]))
    return {
      markup,
      chance: sum(wins),
      ifWon: sum(prices.map((price, s) => wins[s] * utility(counts * (price - cost)))),
    }
  }
  if (tender.submitted?.price > tender.ceiling) return [DECLINE]
  if (tender.submitted) return [choice(tender.submitted.price / tender.estimate - 1)]
  const limit = tender.valueAtRisk
  const low = Math.max(
    tender.markup.min,
    limit ? (cost - limit.limit) / (cost * quantile(1 - limit.confidence)) - 1 : -1,
  )
  const single = tender.bonded === false ? Infinity : (portfolio.bonding?.single ?? Infinity)
  const high = Math.min(tender.markup.max, Math.min(tender.ceiling ?? Infinity, single) / tender.estimate - 1)
  const bids =
    low > high ? [] : Array.from({ length: steps + 1 }, (_, k) => choice(low + ((high - low) * k) / steps))
  return tender.mustBid ? bids : [DECLINE, ...bids]
}

/** Each kind of tender that can arrive in a period, with their mean number. */
const arrivalsIn = ({ unadvertised = [], calendar }, period) =>
  unadvertised
    .flatMap(({ sizes = [1], perPeriod, ...stream }) =>
      sizes.map((size) => ({
        ...stream,
        rate: period > (calendar.closed ?? 0) ? (perPeriod[period - 1] ?? perPeriod) / sizes.length : 0,
        estimate: size * stream.estimate,
        work: stream.work.map(({ crew, from, hours }) => ({
          crew,
          from: from + period - 1,
          hours: hours.map((amount) => size * amount),
        })),
      })),
    )
    .filter(({ rate }) => rate > 0)

/** The bid days and the periods' arrivals, in order. Submitted bids are decided together with the first day's. */
function stepsOf(portfolio) {
  const open = portfolio.tenders.filter(({ outcome }) => !outcome)
  const days = []
  for (const tender of open.filter(({ submitted }) => !submitted)) {
    if (tender.bidDate && tender.bidDate === days.at(-1)?.[0].bidDate) days.at(-1).push(tender)
    else days.push([tender])
  }
  if (open.length) days[0] = [...open.filter(({ submitted }) => submitted), ...(days[0] ?? [])]
  const arrivals = Array.from({ length: portfolio.calendar.periods }, (_, k) => ({
    period: k + 1,
    kinds: arrivalsIn(portfolio, k + 1),
  })).filter(({ kinds }) => kinds.length)
  const listed = days.map((day) => ({ day, period: bidPeriod(portfolio, day.at(-1)) }))
  const daysBefore = ({ period }) => listed.findLastIndex((day) => day.period <= period) + 1
  const after = (count) => arrivals.filter((own) => daysBefore(own) === count)
  return [...after(0), ...listed.flatMap((day, at) => [day, ...after(at + 1)])]
}

/** The classical Runge–Kutta method for dv/dt = slopes(v), over one unit of time. */
function integrate(values, slopes) {
  const h = 1 / RUNGE_KUTTA_STEPS
  for (let step = 0; step < RUNGE_KUTTA_STEPS; step++) {
    const along = (direction, length) => values.map((value, at) => value + length * direction[at])
    const a = slopes(values)
    const b = slopes(along(a, h / 2))
    const c = slopes(along(b, h / 2))
    const d = slopes(along(c, h))
    values = values.map((value, at) => value + (h * (a[at] + 2 * b[at] + 2 * c[at] + d[at])) / 6)
  }
  return values
}

/** Every way to count at most `most` wins among `kinds`. The first is none at all. */
const winCounts = (kinds, most) =>
  kinds
    ? Array.from({ length: most + 1 }, (_, own) =>
        winCounts(kinds - 1, most - own).map((rest) => [own, ...rest]),
      ).flat()
    : [[]]

/**
 * Equations 9 and 10 over every set of wins, trying every combination of markups on each day, and the
 * Hamilton–Jacobi–Bellman equation through each period's arrivals. Under risk aversion it maximises the mean of
 * −exp(−profit / tolerance).
 */
export function bruteForce(portfolio, gridSteps = 700) {
  const tolerance = portfolio.riskTolerance
  const utility = (money) => (tolerance ? Math.exp(-money / tolerance) : money)
  const steps = stepsOf(portfolio)
  const choices = new Map(
    steps
      .flatMap(({ day, kinds }) => day ?? kinds)
      .map((tender) => [tender, choicesOf(portfolio, tender, utility, gridSteps)]),
  )
  const firstDay = steps.findIndex(({ day }) => day)
  const undecidedAt = (at) => (at <= firstDay ? steps[firstDay].day.filter(({ submitted }) => submitted) : [])
  const average = ({ chance, ifWon }, lost, won) =>
    (1 - chance) * lost + (tolerance ? ifWon * won : ifWon + chance * won)
  const needOf = (tender) => (tender.submitted ? 0 : bondedCost(tender))
  const fits = (tender, room) => needOf(tender) === 0 || needOf(tender) <= room

  // `after` holds the value of each set of the day's wins; the first tender is its highest bit.
  function bestOf([tender, ...others], after, room, forcedOut) {
    if (!tender) return { value: after[0], markups: [] }
    const half = after.length / 2
    const allowed = tender.mustBid ? !forcedOut.includes(tender) : fits(tender, room)
    let best = { value: -Infinity }
    for (const choice of allowed ? choices.get(tender) : [DECLINE]) {
      const folded = after.slice(0, half).map((lost, k) => average(choice, lost, after[half + k]))
      const taken = choice === DECLINE || tender.mustBid ? 0 : needOf(tender)
      const rest = bestOf(others, folded, room - taken, forcedOut)
      if (rest.value > best.value) best = { value: rest.value, markups: [choice.markup, ...rest.markups] }
    }
    return best
  }

  function bidDay(at, won) {
    const { day, period } = steps[at]
    const today = undecidedAt(at).filter(
      ({ bidDate }) => !day.at(-1).submitted && bidDate && bidDate === day.at(-1).bidDate,
    )
    const earlier = undecidedAt(at).filter((tender) => !today.includes(tender))
    let room = bondingRoom(portfolio, [...won, ...earlier], period) - sum(today.map(bondedCost))
    // Bids that must be made take the room first, in the order of the list.
    const forcedOut = []
    for (const tender of day.filter(({ mustBid }) => mustBid)) {
      if (fits(tender, room)) room -= needOf(tender)
      else forcedOut.push(tender)
    }
    const outcomes = day.reduce((sets, tender) => sets.flatMap((set) => [set, [...set, tender]]), [won])
    return bestOf(
      day,
      outcomes.map((set) => from(at + 1, set).value),
      room,
      forcedOut,
    )
  }

  function bidArrivals(at, won) {
    const { kinds, period } = steps[at]
    const counts = winCounts(kinds.length, MOST_WINS)
    const jobs = counts.map((own) => [...won, ...kinds.flatMap((kind, k) => Array(own[k]).fill(kind))])
    const nextStates = counts.map((own, state) => {
      const room = bondingRoom(portfolio, [...jobs[state], ...undecidedAt(at)], period)
      return kinds.map((kind, k) =>
        fits(kind, room) ? counts.findIndex((other) => `${other}` === `${own.with(k, own[k] + 1)}`) : -1,
      )
    })
    const slopes = (values) =>
      values.map((lost, state) =>
        sum(
          kinds.map((kind, k) => {
            const next = nextStates[state][k]
            let best = lost
            if (next >= 0)
              for (const choice of choices.get(kind))
                best = Math.max(best, average(choice, lost, values[next]))
            return kind.rate * (best - lost)
          }),
        ),
      )
    return {
      value: integrate(
        jobs.map((set) => from(at + 1, set).value),
        slopes,
      )[0],
    }
  }

  function from(at, won) {
    if (at === steps.length) return { value: (tolerance ? -1 : 1) * utility(finalValue(portfolio, won)) }
    return steps[at].day ? bidDay(at, won) : bidArrivals(at, won)
  }

  const { value, markups } = from(
    0,
    portfolio.tenders.filter(({ outcome }) => outcome?.result === 'won'),
  )
  return { value: tolerance ? -tolerance * Math.log(-value) : value, markups }
}
