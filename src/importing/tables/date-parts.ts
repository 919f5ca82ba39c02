import { findDate, isDate, realDate } from '../../notation/dates'
import { monthOf } from '../../notation/months'
import { textAt, type Row } from '../files/sheet'
import type { Column, Table } from './table'
import { plainLetters } from './wording'

const PARTS = [
  /year|\byr\b|\by{1,4}\b|jahr|annee|\bano\b|jaar|年/,
  /month|\bmon?\b|\bmth\b|\bm{1,3}\b|monat|\bmois\b|\bmes\b|maand|月/,
  /day|\bdate$|\bd{1,2}\b|\bdy\b|\btag\b|\bjour\b|\bdia\b|\bdag\b|日/,
]
const ROWS_TRIED = 50

const plain = ({ heading }: Column): string =>
  plainLetters(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replaceAll('_', ' ')

/** The heading without its word for the part: "bid" of "Bid year". */
const subjectOf = (column: Column, part: RegExp): string => plain(column).replace(part, '').replace(/\W/g, '')

interface SplitDate {
  parts: Column[]
  join(texts: string[]): string
}

const ERA = /^(?:era|元号|年号|和暦)$/

const digitsOf = (text: string): string => /^\d+/.exec(text)?.[0] ?? ''

/** A short year that lies ahead, such as 28, is more likely that of an era which is not named. */
function joinNamed([year, month, day, era = '']: string[]): string {
  const date = era ? undefined : realDate(digitsOf(year), monthOf(month) ?? +digitsOf(month), +digitsOf(day))
  const isAhead =
    date && digitsOf(year).length === 2 && Number(date.slice(0, 4)) > new Date().getFullYear() + 1
  const inEra = () => findDate(`${era}${year.replace('年', '')}.${digitsOf(month)}.${digitsOf(day)}`)?.spelled
  return (isAhead ? undefined : (date ?? inEra())) ?? `year ${year}, month ${month}, day ${day}`
}

/** Year, month and day in any order and any place. "Bid year" goes with "Bid month", and not with "Award month". */
function namedParts(columns: Column[]): SplitDate[] {
  const [years, months, days] = PARTS.map((part) => columns.filter((column) => part.test(plain(column))))
  const found = years.flatMap((year) => {
    const partner = (some: Column[], part: RegExp) =>
      some.find((column) => subjectOf(column, part) === subjectOf(year, PARTS[0])) ??
      (some.length === 1 && years.length === 1 && !/fiscal|financial|\bfy\b|年度/.test(plain(year))
        ? some[0]
        : undefined)
    const [month, day] = [partner(months, PARTS[1]), partner(days, PARTS[2])]
    return month && day ? [[year, month, day]] : []
  })
  return found
    .filter((parts) => new Set(parts).size === 3)
    .map((parts) => ({
      parts: [...parts, ...columns.filter((column) => ERA.test(plain(column)))],
      join: joinNamed,
    }))
}

/** "Date" over three columns. Which is the day is then settled as for any other date. */
const mergedParts = (columns: Column[]): SplitDate[] =>
  columns
    .filter((column) => /date|datum|fecha/.test(plain(column)))
    .map(({ index }) => columns.slice(index, index + 3))
    .filter(([, ...rest]) => rest.length === 2 && rest.every(({ heading }) => !heading))
    .map((parts) => ({ parts, join: (texts) => texts.join('/') }))

/** Puts a date that is split over three columns into one of them. A blank part repeats the one above. */
function withJoined(table: Table, { parts, join }: SplitDate): Table {
  const written = (row: Row) => parts.map(({ index }) => textAt(row, index))
  const whole = table.rows.slice(0, ROWS_TRIED).map(written)
  const tried = whole.filter((texts) => texts.every(Boolean))
  const fitting = tried.filter((texts) => !texts.some(isDate) && isDate(join(texts)))
  if (fitting.length <= tried.length / 2) return table

  let above = parts.map(() => '')
  const rows = table.rows.map((row) => {
    const texts = written(row)
    if (!texts.some((text) => /\d/.test(text))) return row
    above = texts.map((text, at) => text || above[at])
    const cells = Array.from({ length: Math.max(row.cells.length, parts[0].index + 1) }, (_, index) =>
      parts.some((part) => part.index === index) ? '' : (row.cells[index] ?? ''),
    )
    return { ...row, cells: cells.with(parts[0].index, join(above)) }
  })
  const columns = table.columns.map((column) =>
    parts.slice(1).some(({ index }) => index === column.index)
      ? { ...column, joinedTo: parts[0].letter }
      : column,
  )
  return { ...table, columns, rows }
}

export const withDatesJoined = (table: Table): Table =>
  [...namedParts(table.columns), ...mergedParts(table.columns)].slice(0, 10).reduce(withJoined, table)
