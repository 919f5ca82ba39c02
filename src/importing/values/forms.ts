import { extent } from 'd3-array'
import type { Cell } from '../files/sheet'
import type { Answers } from '../options'
import { Question } from '../question'
import { quoted } from '../report'
import { decimalShownBy, parseAmount, type Amount, type Decimal } from '../../notation/amounts'
import { findDate, likelyDates, parseDate, type DateOrder, type DateReadings } from '../../notation/dates'

/** The cells to learn a form from: the value's own column first, then wider circles. */
export type FormEvidence = (() => Iterable<Cell>)[]

/** The first circle that shows any form decides. If it shows two, nothing is decided. */
function formShown<Form>(
  evidence: FormEvidence,
  shownBy: (cell: Cell) => Form | undefined,
): Form | undefined {
  for (const cells of evidence) {
    const forms = new Set<Form | undefined>()
    for (const cell of cells()) if (typeof cell === 'string' && cell) forms.add(shownBy(cell))
    forms.delete(undefined)
    if (forms.size) return forms.size === 1 ? [...forms][0] : undefined
  }
  return undefined
}

export const decimalShown = (evidence: FormEvidence): Decimal | undefined =>
  formShown(evidence, (cell) => {
    const amount = parseAmount(cell)
    return amount && decimalShownBy(amount)
  })

const spell = (value: number): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: 6 }).replaceAll(',', ' ')

/** Reads a column's amounts. Its decimal mark is worked out only when a value depends on it. */
export function amountForm(evidence: FormEvidence, answers: Answers) {
  let decimal: Decimal | undefined
  return (amount: Amount, cell: Cell, place: () => string): number => {
    if (amount.point === amount.comma) return amount.point
    const shown = decimalShownBy(amount)
    if (shown) return amount[shown]
    decimal ??= decimalShown(evidence.slice(0, 1)) ?? answers.decimal ?? decimalShown(evidence)
    if (decimal) return amount[decimal]
    throw new Question(
      place(),
      `${quoted(cell)} could be ${spell(amount.point)} or ${spell(amount.comma)}: its separator may mark thousands or decimals, and the other amounts do not settle it. Which is the decimal mark?`,
      [
        { label: `A decimal point: ${spell(amount.point)}`, answer: { decimal: 'point' } },
        { label: `A decimal comma: ${spell(amount.comma)}`, answer: { decimal: 'comma' } },
      ],
    )
  }
}

function orderShownBy(cell: Cell): DateOrder | undefined {
  const { dmy, mdy, ymd } = parseDate(cell) ?? {}
  if (dmy && mdy) return undefined
  return dmy ? 'dmy' : mdy ? 'mdy' : ymd ? 'ymd' : undefined
}

/** The order in a heading such as "Date (dd/mm/yy)". */
export function orderNamedIn(heading: string): DateOrder | undefined {
  const letters = /\b([dmy])\1*[-/.]?([dmy])\2*[-/.]?([dmy])\3*\b/
    .exec(heading.toLowerCase())
    ?.slice(1)
    .join('')
  return (['dmy', 'mdy', 'ymd'] as const).find((order) => order === letters)
}

const inWords = (date: string): string =>
  new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })

const ORDER_NAMES = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }

function askOrder(readings: DateReadings, cell: Cell, place: string): Question {
  const choices = (['dmy', 'mdy', 'ymd'] as const).flatMap((dateOrder) => {
    const date = readings[dateOrder]
    return date ? [{ label: `${ORDER_NAMES[dateOrder]}: ${inWords(date)}`, answer: { dateOrder } }] : []
  })
  const dates = [...new Set(Object.values(readings))]
    .flatMap((date) => (date ? inWords(date) : []))
    .join(' or ')
  const cause = `The date ${quoted(cell)} could be ${dates}, and the other dates do not settle it. ${readings.ymd ? 'What comes' : 'Does the day or the month come'} first?`
  return new Question(place, cause, choices)
}

const YEAR_MS = 365 * 86_400_000
/** No list of tenders looks further ahead than this. */
const YEARS_AHEAD = 3

/** So few dates can lie close together by chance. */
const FEW_DATES = 4

/**
 * Whether dates such as 26/03/17 have their year first. A wrong order takes the days for years, and so scatters the
 * dates over decades or puts them in the far future.
 */
function yearComesFirst(cells: Cell[]): 'likely' | 'possibly' | 'no' {
  const dates = [...new Set(cells)].map(parseDate).filter((readings) => readings && !readings.spelled)
  const spanOf = (order: DateOrder) => {
    const times = dates.map((readings) => Date.parse(readings?.[order] ?? ''))
    const [first = 0, last = 0] = extent(times)
    return times.some(Number.isNaN) || last > Date.now() + YEARS_AHEAD * YEAR_MS ? Infinity : last - first
  }
  const [yearFirst, yearLast] = [spanOf('ymd'), Math.min(spanOf('dmy'), spanOf('mdy'))]
  if (yearFirst === Infinity) return 'no'
  if (yearLast > 2 * yearFirst + 2 * YEAR_MS) return 'likely'
  const byChance = dates.length <= FEW_DATES && yearLast > YEAR_MS && yearFirst < 10 * YEAR_MS
  return byChance || yearFirst < 1.5 * yearLast + YEAR_MS ? 'possibly' : 'no'
}

/** Reads a column's dates. `usesDecimalComma` tells whether the file comes from where 02.04. is always 2 April. */
export function dateForm(
  evidence: FormEvidence,
  answers: Answers,
  fileName: string,
  usesDecimalComma: () => boolean,
) {
  const known = new Map<Cell, string | undefined>()
  let order: DateOrder | undefined
  let yearInDoubt: boolean | undefined
  const read = (cell: Cell, place: () => string): string | undefined => {
    const readings = parseDate(cell)
    if (!readings) return undefined
    const likely = likelyDates(readings)
    if (answers.dateOrder === 'ymd' && readings.ymd) return readings.ymd
    const named = findDate(fileName)?.spelled
    if (readings.ymd && !likely.includes(readings.ymd) && !answers.dateOrder) {
      const isInDoubt = (yearFirst: ReturnType<typeof yearComesFirst>) =>
        yearFirst !== 'no' &&
        !likely.some((date) => date === named) &&
        !(yearFirst === 'possibly' && String(cell).includes('.') && usesDecimalComma()) &&
        !formShown(evidence.slice(-1), orderShownBy)
      yearInDoubt ??= isInDoubt(yearComesFirst([cell, ...evidence[0]()]))
      if (yearInDoubt) throw askOrder(readings, cell, place())
    }
    if (likely.length === 1) return likely[0]
    order ??=
      formShown(evidence.slice(0, 1), orderShownBy) ??
      answers.dateOrder ??
      formShown(evidence, orderShownBy) ??
      (['dmy', 'mdy'] as const).find((candidate) => readings[candidate] === named) ??
      (/\d\. ?\d+\./.test(String(cell)) && usesDecimalComma() ? 'dmy' : undefined)
    if (order && readings[order]) return readings[order]
    throw askOrder(readings, cell, place())
  }
  return (cell: Cell, place: () => string): string | undefined => {
    if (!known.has(cell)) known.set(cell, read(cell, place))
    return known.get(cell)
  }
}
