// A literal, slow transcription of the paper's equations and the contract. It shares no code with the solver.

const sum = (values) => values.reduce((total, value) => total + value, 0)

/** The gamma distribution's CDF, by its power series. */
function gammaBelow(x, shape) {
  if (x <= 0) return 0
  if (x > shape + 40 * Math.sqrt(shape) + 40) return 1
  let logGamma = 0
  let z = shape + 1
  for (; z < 20; z++) logGamma -= Math.log(z)
  logGamma += (z - 0.5) * Math.log(z) - z + Math.log(2 * Math.PI) / 2 + 1 / (12 * z) - 1 / (360 * z ** 3)
  let [term, series] = [Math.exp(shape * Math.log(x) - x - logGamma), 0]
  for (let k = 1; term > 1e-17 * series; k++) {
    series += term
    term *= x / (shape + k)
  }
  return Math.min(1, series)
}

/** The standard normal CDF, from the gamma's. */
const normalBelow = (z) => 0.5 + (Math.sign(z) * gammaBelow((z * z) / 2, 0.5)) / 2

function normalQuantile(p) {
  let [low, high] = [-10, 10]
  while (high - low > 1e-12) {
    const middle = (low + high) / 2
    if (normalBelow(middle) < p) low = middle
    else high = middle
  }
  return low
}

/** The error as scenarios, `[ratio, chance]`, with its quantile. */
export function scenariosOf(error, count = 81) {
  if (error.kind === 'scenarios') {
    const weights = error.weights ?? error.ratios.map(() => 1)
    const list = error.ratios
      .map((ratio, k) => [ratio, weights[k] / sum(weights)])
      .sort((a, b) => a[0] - b[0])
    const quantile = (p) =>
      list.find((_, k) => sum(list.slice(0, k + 1).map(([, chance]) => chance)) > p + 1e-12)[0]
    return { list, quantile }
  }
  if (error.kind === 'three-point') {
    const { low, likely, high } = error
    const cost = (p) =>
      p < (likely - low) / (high - low)
        ? low + Math.sqrt(p * (high - low) * (likely - low))
        : high - Math.sqrt((1 - p) * (high - low) * (high - likely))
    // Simpson's rule on each side of the peak.
    const side = (from, to, density) =>
      Array.from({ length: count }, (_, k) => {
        const t = k / (count - 1)
        const weight = k === 0 || k === count - 1 ? 1 : k % 2 ? 4 : 2
        return [
          1 / (from + t * (to - from)),
          (weight * density(t) * 2 * (to - from)) / (high - low) / (3 * (count - 1)),
        ]
      })
    return {
      list: [...side(low, likely, (t) => t), ...side(likely, high, (t) => 1 - t)],
      quantile: (p) => 1 / cost(1 - p),
    }
  }
  const variance = Math.log(1 + (error.sd / error.mean) ** 2)
  const ratio = (z) =>
    error.kind === 'normal'
      ? error.mean + error.sd * z
      : error.mean * Math.exp(Math.sqrt(variance) * z - variance / 2)
  const points = Array.from({ length: count }, (_, k) => -8 + (16 * k) / (count - 1))
  const total = sum(points.map((z) => Math.exp((-z * z) / 2)))
  return {
    list: points.map((z) => [ratio(z), Math.exp((-z * z) / 2) / total]),
    quantile: (p) => ratio(normalQuantile(p)),
  }
}

/** Equation 14, and the owner's budget as one more rival. */
export function winChance({ rivals, budget }, cost, price) {
  const { meanCount, meanRatio, sdRatio } = rivals
  const shape = (meanRatio / sdRatio) ** 2
  const againstRivals = Math.exp(-meanCount * gammaBelow((price / cost) * (shape / meanRatio), shape))
  if (!budget) return againstRivals
  const variance = Math.log(1 + (budget.sd / budget.mean) ** 2)
  return (
    againstRivals * (1 - normalBelow((Math.log(price / budget.mean) + variance / 2) / Math.sqrt(variance)))
  )
}

/** Equation 11, with overtime, idle hours and synergies. */
function finalValue(portfolio, won) {
  let value = sum(
    (portfolio.synergies ?? []).map(({ tenders, saving }) =>
      tenders.every((id) => won.includes(id)) ? saving : 0,
    ),
  )
  const work = [
    ...(portfolio.committed ?? []),
    ...portfolio.tenders.filter(({ id }) => won.includes(id)),
  ].flatMap((job) => job.work)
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

/** Every choice on a grid of markups, each with its chance of winning and its mean utility over the wins. */
function choicesOf(tender, utility, steps) {
  const { list, quantile } = scenariosOf(tender.estimateError)
  const cost = tender.estimate / sum(list.map(([ratio, chance]) => ratio * chance))
  const choice = (markup) => {
    const wins = list.map(([ratio, chance]) => chance * winChance(tender, cost, (1 + markup) * ratio * cost))
    return {
      markup,
      chance: sum(wins),
      ifWon: sum(list.map(([ratio], s) => wins[s] * utility((1 + markup) * ratio * cost - cost))),
    }
  }
  const noBid = { markup: null, chance: 0, ifWon: 0 }
  // The owner throws out a price above the ceiling.
  if (tender.submitted?.price > tender.ceiling) return [noBid]
  if (tender.submitted) return [choice(tender.submitted.price / tender.estimate - 1)]
  const limit = tender.valueAtRisk
  const low = Math.max(
    tender.markup.min,
    limit ? (cost - limit.limit) / (cost * quantile(1 - limit.confidence)) - 1 : -1,
  )
  const high = Math.min(tender.markup.max, (tender.ceiling ?? Infinity) / tender.estimate - 1)
  const bids =
    low > high ? [] : Array.from({ length: steps + 1 }, (_, k) => choice(low + ((high - low) * k) / steps))
  return tender.mustBid ? bids : [noBid, ...bids]
}

/**
 * Equations 9 and 10 over every set of wins, trying every combination of markups on each day. Under risk
 * aversion it maximises the mean of −exp(−profit / tolerance).
 */
export function bruteForce(portfolio, steps = 700) {
  const tolerance = portfolio.riskTolerance
  const utility = (money) => (tolerance ? Math.exp(-money / tolerance) : money)
  const open = portfolio.tenders.filter(({ outcome }) => !outcome)
  const choices = new Map(open.map((tender) => [tender, choicesOf(tender, utility, steps)]))
  const days = []
  for (const tender of open.filter(({ submitted }) => !submitted)) {
    if (tender.bidDate && tender.bidDate === days.at(-1)?.[0].bidDate) days.at(-1).push(tender)
    else days.push([tender])
  }
  days[0] = [...open.filter(({ submitted }) => submitted), ...(days[0] ?? [])]

  // `after` holds the value of each set of the day's wins; the first tender is its highest bit.
  const bestOf = (day, after) => {
    if (!day.length) return { value: after[0], markups: [] }
    const half = after.length / 2
    let best = { value: -Infinity }
    for (const { markup, chance, ifWon } of choices.get(day[0])) {
      const folded = after
        .slice(0, half)
        .map(
          (lost, k) =>
            (1 - chance) * lost + (tolerance ? ifWon * after[half + k] : ifWon + chance * after[half + k]),
        )
      const rest = bestOf(day.slice(1), folded)
      if (rest.value > best.value) best = { value: rest.value, markups: [markup, ...rest.markups] }
    }
    return best
  }
  const from = (at, won) => {
    if (at === days.length) return { value: (tolerance ? -1 : 1) * utility(finalValue(portfolio, won)) }
    const outcomes = days[at].reduce((sets, { id }) => sets.flatMap((set) => [set, [...set, id]]), [won])
    return bestOf(
      days[at],
      outcomes.map((set) => from(at + 1, set).value),
    )
  }
  const { value, markups } = from(
    0,
    portfolio.tenders.filter(({ outcome }) => outcome?.result === 'won').map(({ id }) => id),
  )
  return { value: tolerance ? -tolerance * Math.log(-value) : value, markups }
}
