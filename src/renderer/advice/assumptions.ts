import { extent, rollups, sum } from 'd3-array'
import { SAMPLE_STAMP } from '../../history/answers'
import { expectedArrivals } from '../../portfolio/arrivals'
import { stakeOf } from '../../portfolio/edits/stake'
import type { Edge, EstimateError, Portfolio, Rivals, Synergy, Tender } from '../../portfolio/schema'
import { unusualEstimate } from '../../portfolio/unusual-estimate'
import { formatDate, periodLabel } from '../format/dates'
import { numberFormat } from '../format/locale'
import { formatMoney } from '../format/money'
import { formatCount, formatHours, formatNumber } from '../format/numbers'
import { learntFromInWords } from './curve-words'
import { unusualEstimateInWords } from './estimate-words'
import { shortName } from './short-name'
import { bondingInWords } from './year-words'

export interface Assumption {
  label: string
  text: string
}

type StatedTender = Omit<Tender, 'id'>

/** A percentage as it was typed: "5%", where a result would show "5.0%". */
const stated = (share: number): string =>
  numberFormat({ style: 'percent', maximumFractionDigits: 2 }).format(share)
const listed = (entries: [string, string | false | undefined][]): Assumption[] =>
  entries.flatMap(([label, text]) => (text ? [{ label, text }] : []))

function errorInWords(error: EstimateError): string {
  if (error.kind === 'three-point') {
    return `cost ${stated(error.low)} to ${stated(error.high)} of the estimate, likely ${stated(error.likely)}`
  }
  if (error.kind === 'scenarios') {
    const [low = 1, high = 1] = extent(error.ratios)
    return `${formatCount(error.ratios.length, 'scenario')}, ${stated(low)} to ${stated(high)} of the true cost`
  }
  return `±${stated(error.sd)}${error.mean === 1 ? '' : `, averaging ${stated(error.mean)} of the true cost`}`
}

export function accuracyInWords({ effort, estimateError }: StatedTender, { estimating }: Portfolio): string {
  if (effort === 'none') return 'no estimate is made'
  if (!effort) return errorInWords(estimateError)
  return `${estimating ? `±${stated(estimating[effort].sd)}, ` : ''}from a ${effort} estimate`
}

export function rivalsInWords(rivals: Rivals): string {
  if (rivals.kind === 'poisson-gamma') {
    const { meanCount, meanRatio, sdRatio } = rivals
    return `usually ${formatNumber(meanCount)}, marking up ${stated(meanRatio - 1)} ±${stated(sdRatio)}`
  }
  if (!rivals.source) return 'a curve of the chance of winning'
  if (rivals.source.historyStamp === SAMPLE_STAMP)
    return 'from the made-up sample history: do not bid on this'
  return `learnt ${learntFromInWords(rivals.source)}`
}

export function lossLimitInWords(lossLimit: StatedTender['valueAtRisk']): string {
  if (!lossLimit) return 'none'
  const { limit, confidence, given } = lossLimit
  const demand =
    limit === 0
      ? 'no loss'
      : limit > 0
        ? `lose at most ${formatMoney(limit)}`
        : `make at least ${formatMoney(-limit)}`
  return `${demand} on ${stated(confidence)} of ${given === 'won' ? 'won jobs' : 'all bids'}`
}

export const markupRangeInWords = ({ markup, mustBid }: StatedTender): string =>
  `${stated(markup.min)} to ${stated(markup.max)}${mustBid ? ', must bid' : ''}`

function ownerEstimateInWords(tender: StatedTender): string | undefined {
  if (!tender.ownerEstimate) return undefined
  const unusual = tender.rivals.kind === 'curve' && unusualEstimate(tender, tender.rivals.ownerGap)
  return formatMoney(tender.ownerEstimate) + (unusual ? `. ${unusualEstimateInWords(unusual)}` : '')
}

export const budgetInWords = ({ budget }: StatedTender) =>
  budget && `about ${formatMoney(budget.mean)} ±${formatMoney(budget.sd)}, unpublished`

export const edgeInWords = ({ mean, sd }: Edge): string => stated(mean) + (sd ? ` ±${stated(sd)}` : '')

export function edgeEffectInWords({ mean }: Edge): string {
  if (!mean) return 'On average, the lowest price wins.'
  return mean > 0
    ? `On average you win at up to ${stated(mean)} above the lowest rival’s price.`
    : `On average you must be ${stated(-mean)} below the lowest rival’s price to win.`
}

/** Nothing for a tender that is sure to come. */
export const comingInWords = ({ chance = 1, submitted }: StatedTender) =>
  chance < 1 && !submitted ? stated(chance) : undefined

export function workInWords({ work }: Pick<StatedTender, 'work'>, { crews, calendar }: Portfolio): string {
  const [first, last] = extent(
    work.flatMap(({ from, hours }) => (hours.length ? [from, from + hours.length - 1] : [])),
  )
  if (first === undefined) return 'none'
  const byCrew = rollups(
    work,
    (own) => sum(own, ({ hours }) => sum(hours)),
    ({ crew }) => crew,
  ).map(([id, hours]) =>
    crews.length > 1
      ? `${shortName(crews.find((crew) => crew.id === id) ?? { id })} ${formatHours(hours)}`
      : formatHours(hours),
  )
  const span = [...new Set([first, last])].map((period) => periodLabel(calendar, period)).join(' to ')
  return `${byCrew.join(', ')} (${span})`
}

export function synergyInWords({ tenders: ids, saving }: Synergy, { tenders }: Portfolio): string {
  const names = tenders.filter(({ id }) => ids.includes(id)).map((tender) => shortName(tender))
  return `${saving < 0 ? 'costs' : 'saves'} ${formatMoney(Math.abs(saving))} if all are won: ${names.join(', ')}`
}

export const riskInWords = (riskTolerance: number | null | undefined): string =>
  riskTolerance
    ? `cautious, with a stake of ${formatMoney(stakeOf(riskTolerance))}`
    : 'indifferent: only the average counts'

/** What a tender's own advice rests on. It also reads the inputs frozen with a submitted bid. */
export const inputAssumptions = (inputs: StatedTender, portfolio: Portfolio): Assumption[] =>
  listed([
    ['Estimate', formatMoney(inputs.estimate)],
    ['Estimate accuracy', accuracyInWords(inputs, portfolio)],
    ['Owner’s estimate', ownerEstimateInWords(inputs)],
    ['Rivals', rivalsInWords(inputs.rivals)],
    ['Markup range', markupRangeInWords(inputs)],
    ['Loss limit', lossLimitInWords(inputs.valueAtRisk)],
    ['Published ceiling', !!inputs.ceiling && formatMoney(inputs.ceiling)],
    ['Owner’s budget', budgetInWords(inputs)],
    ['Your edge', inputs.edge && edgeInWords(inputs.edge)],
    ['Chance of coming', comingInWords(inputs)],
    ['Man-hours', workInWords(inputs, portfolio)],
  ])

/** The tender's inputs, and what else in the portfolio bears on its price. */
export function bidAssumptions(tender: Tender, portfolio: Portfolio): Assumption[] {
  const others = portfolio.tenders.filter(({ id, outcome }) => id !== tender.id && !outcome)
  const sameDay = others.filter(({ bidDate }) => bidDate && bidDate === tender.bidDate).length
  const pending = others.filter(({ submitted }) => submitted).length
  const among = [sameDay && `${sameDay} on the same day`, pending && `${pending} submitted`].filter(Boolean)
  const synergies = portfolio.synergies?.filter(({ tenders }) => tenders.includes(tender.id)) ?? []
  const unadvertised = sum(portfolio.unadvertised ?? [], (stream) =>
    expectedArrivals(stream, portfolio.calendar),
  )
  const idle = portfolio.crews.some(({ idleRate }) => idleRate)
  const overtime = portfolio.crews.some(({ overtime }) => overtime)
  return [
    ...inputAssumptions(tender, portfolio),
    ...listed([
      [
        'Crews',
        (idle || overtime) &&
          [overtime && 'overtime comes before outsourcing', idle && 'idle hours cost money']
            .filter(Boolean)
            .join('; '),
      ],
      ['Synergies', synergies.map((synergy) => synergyInWords(synergy, portfolio)).join('; ')],
      [
        'Bonding',
        portfolio.bonding && (tender.bonded === false ? 'needs no bond' : bondingInWords(portfolio.bonding)),
      ],
      ['Not yet advertised', unadvertised > 0 && `about ${formatNumber(unadvertised, 1)} more tenders`],
      ['Attitude to risk', !!portfolio.riskTolerance && riskInWords(portfolio.riskTolerance)],
      ['Other open tenders', others.length + (among.length ? ` (${among.join(', ')})` : '')],
    ]),
  ]
}

export function particularsOf(tender: Tender): string {
  const { client, workType, bidDate } = tender
  const coming = comingInWords(tender)
  return [bidDate && `due ${formatDate(bidDate)}`, coming && `if it comes (${coming})`, client, workType]
    .filter(Boolean)
    .join(' · ')
}
