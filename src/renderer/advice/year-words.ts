import { extent, mean } from 'd3-array'
import { arrivalsByPeriod, expectedArrivals } from '../../portfolio/arrivals'
import { totalHours } from '../../portfolio/edits/work'
import type { Bonding, Calendar, Portfolio, Stream } from '../../portfolio/schema'
import { yearProfitOf } from '../../reports/whole-year'
import type { Advice, Plan } from '../../solver/answers'
import { formatDate, periodLabel, spanLabel } from '../format/dates'
import { formatMoney } from '../format/money'
import { formatHours, formatNumber } from '../format/numbers'
import { chanceInWords } from './advice-words'

/** `listEnd` is from `earlyListEnd`. Where no tender has a date it is only a bound, and is not quoted. */
export function tooKeenInWords(listEnd: string, { calendar, tenders }: Portfolio): string {
  const ends = tenders.some(({ bidDate }) => bidDate === listEnd)
    ? `ends on ${formatDate(listEnd)}`
    : 'ends early'
  return (
    `The advice is probably too keen. Your list ${ends}, and the plan expects no more tenders ` +
    `up to ${periodLabel(calendar, calendar.periods)}.`
  )
}

export function arrivalSpanInWords(stream: Stream, calendar: Calendar): string {
  const [from, to] = extent(arrivalsByPeriod(stream, calendar), (arrivals, at) =>
    arrivals ? at + 1 : undefined,
  )
  return spanLabel(calendar, from === undefined ? undefined : { from, to })
}

export function streamInWords(stream: Stream, calendar: Calendar): string {
  const arrivals = expectedArrivals(stream, calendar)
  if (!arrivals) return 'none expected'
  const size = mean(stream.sizes ?? [1])!
  return (
    `about ${formatNumber(arrivals, 1)} tenders (${arrivalSpanInWords(stream, calendar)}), averaging ` +
    `${formatMoney(size * stream.estimate)} and ${formatHours(size * totalHours(stream.work))} hours`
  )
}

export const bondingInWords = ({ single, aggregate }: Bonding = {}): string =>
  [
    single !== undefined && `${formatMoney(single)} on one job`,
    aggregate !== undefined && `${formatMoney(aggregate)} on all work to complete`,
  ]
    .filter(Boolean)
    .join('; ')

/** The solver's sentence, and for a bid that cannot be bonded, by how much. */
export function reasonInWords({ sentence, bondingShortfall }: Advice): string {
  if (!bondingShortfall) return sentence
  const { limit, over } = bondingShortfall
  return limit === 'single'
    ? `${sentence} Its lowest price is ${formatMoney(over)} over the single limit.`
    : `${sentence} It needs ${formatMoney(over)} more room than you have.`
}

export function coverInWords(overhead: number, coverChance: number, plan: Plan): string {
  const left = yearProfitOf(plan) - overhead
  return (
    `Chance of covering your overhead of ${formatMoney(overhead)}: ${chanceInWords(coverChance)}. ` +
    `An average year ${left < 0 ? 'falls short by' : 'leaves'} ${formatMoney(Math.abs(left))}.`
  )
}
