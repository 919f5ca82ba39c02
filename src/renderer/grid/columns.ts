import { namesIn } from '../../notation/names'
import { defaultTerms } from '../../portfolio/edits/new-tender'
import { openingSpan } from '../../portfolio/edits/tenders'
import {
  blankWork,
  respan,
  spanOf,
  startingIn,
  totalHours,
  withCrewHours,
  type PeriodSpan,
} from '../../portfolio/edits/work'
import { labelOf } from '../../portfolio/label'
import { LIMITS } from '../../portfolio/limits'
import { InputError } from '../../feedback/problem'
import type { Crew, Portfolio, Tender } from '../../portfolio/schema'
import { formatDate, periodLabel } from '../format/dates'
import { readNumber, spellNumber, type NumberRule } from '../format/number-rule'
import { formatTyped } from '../format/numbers'
import { parseDate } from '../format/parse-date'
import { parsePeriod } from '../format/parse-period'
import { valueOf } from '../format/reading'
import { FIGURES, type TermFigure } from '../forms/terms/figures'
import { widthFor, type GridColumn } from './column'

export const readEstimate = (text: string) =>
  text
    ? readNumber(text, { kind: 'money', above: 0, max: LIMITS.magnitude })
    : { error: 'A tender needs an estimate.' }

const words = (key: 'name' | 'client' | 'workType' | 'region', title: string, width: number): GridColumn => ({
  key,
  title,
  width,
  holds: 'words',
  text: (tender) => tender[key] ?? '',
  write: (tender, text) => (tender[key] = text || undefined),
})

const bidDate: GridColumn = {
  key: 'bidDate',
  title: 'Bid date',
  width: 90,
  holds: 'date',
  help: 'bid-date',
  text: (tender) => (tender.bidDate ? formatDate(tender.bidDate) : ''),
  write: (tender, text) => (tender.bidDate = text ? valueOf(parseDate(text)) : undefined),
}

const estimate: GridColumn = {
  key: 'estimate',
  title: 'Estimate',
  width: 78,
  holds: 'number',
  help: 'estimate',
  text: (tender) => formatTyped(tender.estimate),
  write: (tender, text) => (tender.estimate = valueOf(readEstimate(text))),
}

/** A figure that a tender may go without. */
const optional = (
  key: 'ceiling' | 'ownerEstimate' | 'chance',
  title: string,
  help: string,
  rule: NumberRule,
): GridColumn => ({
  key,
  title,
  width: rule.kind === 'money' ? 100 : 76,
  holds: 'number',
  help,
  text: ({ [key]: value }) => (value ? spellNumber(value, rule) : ''),
  write: (tender, text) => (tender[key] = text ? valueOf(readNumber(text, rule)) : undefined),
})

const planHolders: GridColumn = {
  key: 'planHolders',
  title: 'Plan holders',
  width: 180,
  holds: 'words',
  help: 'plan-holders',
  text: (tender) => tender.planHolders?.join('; ') ?? '',
  write(tender, text) {
    const names = namesIn(text)
    tender.planHolders = names.length ? names : undefined
  },
}

const PRICE: NumberRule = { kind: 'money', above: 0 }

/** Shown with the advanced columns, and without them once a tender has one. */
const FACTS = [
  optional('ownerEstimate', 'Owner’s estimate', 'owner-estimate', PRICE),
  words('region', 'Region', 100),
  planHolders,
  optional('chance', 'Chance of coming', 'chance-of-coming', { kind: 'percent', above: 0, max: 1 }),
]

function schedule(tender: Tender, span: PeriodSpan, { crews }: Portfolio): void {
  tender.work = respan(tender.work.length ? tender.work : [blankWork(crews[0].id, { from: 1, to: 1 })], span)
}

const edge = (key: keyof PeriodSpan, title: string, { calendar }: Portfolio): GridColumn => ({
  key,
  title,
  width: 72,
  holds: 'date',
  text(tender) {
    const span = spanOf(tender.work)
    return span ? periodLabel(calendar, span[key]) : ''
  },
  write(tender, text, portfolio, row) {
    if (!text && (!totalHours(tender.work) || clearsAllHours(tender, row))) return (tender.work = [])
    const period = valueOf(parsePeriod(text, calendar, key === 'to' ? 'end' : 'start'))
    const span = spanOf(tender.work)
    if (key === 'to') return schedule(tender, { from: span?.from ?? period, to: period }, portfolio)
    // With its end entered too, the job is stretched once and keeps its profile.
    const to = parsePeriod(row.to ?? '', calendar, 'end').value ?? 0
    schedule(tender, to >= period ? { from: period, to } : startingIn(span, period), portfolio)
  },
})

const hoursKey = (crew: string): string => `hours of ${crew}`
const clearsAllHours = ({ work }: Tender, row: Record<string, string>): boolean =>
  work.every(({ crew }) => row[hoursKey(crew)] === '')

const hours = (crew: Crew, alone: boolean): GridColumn => ({
  key: hoursKey(crew.id),
  title: alone ? 'Hours' : `${labelOf(crew)} hours`,
  width: alone ? 60 : Math.min(160, widthFor([labelOf(crew)], 66)),
  holds: 'number',
  help: 'man-hours',
  text({ work }) {
    const total = totalHours(work.filter((part) => part.crew === crew.id))
    return total ? formatTyped(total) : ''
  },
  write(tender, text, portfolio) {
    const total = text ? valueOf(readNumber(text, { kind: 'hours', min: 0 })) : 0
    tender.work = withCrewHours(tender.work, crew.id, total, openingSpan(portfolio, tender))
  },
})

const STATED_AS: Record<string, string> = {
  scenarios: 'Scenarios',
  'three-point': 'Low–high',
  curve: 'History',
}

/** An emptied cell goes back to the default for new tenders. */
function term(
  key: keyof typeof FIGURES,
  title: string,
  width: number,
  part: 'estimateError' | 'rivals' | 'markup',
): GridColumn {
  const figure: TermFigure = FIGURES[key]
  const take = (tender: Tender, source: Pick<Tender, typeof part>, value: number | undefined) =>
    value === undefined || figure.get(tender) === undefined
      ? Object.assign(tender, { [part]: source[part] })
      : figure.set(tender, value)
  return {
    key,
    title,
    width,
    holds: 'number',
    help: figure.help,
    text(tender) {
      const value = figure.get(tender)
      return value !== undefined
        ? spellNumber(value, figure.rule)
        : part === 'markup'
          ? ''
          : STATED_AS[tender[part].kind]
    },
    write(tender, text, portfolio) {
      const defaults = defaultTerms(portfolio)
      if (!text) return take(tender, defaults, figure.get(defaults))
      const value = valueOf(readNumber(text, figure.rule))
      if (part === 'markup' && value < 0 && tender.markup.min >= 0 && defaults.markup.min >= 0) {
        throw new InputError('To bid under your estimate, open the tender and allow markups below zero.')
      }
      figure.set(tender, value)
    },
    inherit: (tender, source) => take(tender, source, figure.get(source)),
  }
}

export const columnsOf = (portfolio: Portfolio, advanced: boolean): GridColumn[] => [
  words('name', 'Tender', 160),
  bidDate,
  estimate,
  edge('from', 'Start', portfolio),
  edge('to', 'End', portfolio),
  ...portfolio.crews.map((crew) => hours(crew, portfolio.crews.length === 1)),
  term('accuracy', 'Accuracy (±)', 74, 'estimateError'),
  term('rivalCount', 'Rivals', 58, 'rivals'),
  term('rivalMarkup', "Rivals' markup", 60, 'rivals'),
  term('rivalSpread', "Rivals' spread", 58, 'rivals'),
  ...(advanced
    ? [
        term('lowestMarkup', 'Lowest markup', 62, 'markup'),
        term('highestMarkup', 'Highest markup', 62, 'markup'),
        optional('ceiling', 'Ceiling', 'ceiling', PRICE),
        words('client', 'Client', 130),
        words('workType', 'Type of work', 110),
      ]
    : []),
  ...FACTS.filter((column) => advanced || portfolio.tenders.some((tender) => column.text(tender, portfolio))),
]
