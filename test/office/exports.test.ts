// Every kind of export is opened in Calc, which must see each cell with the value and the type that it was given.
import { readdirSync, readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { readPortfolioFile } from '../../src/portfolio/file'
import { writeCsv } from '../../src/reports/csv'
import { writeReplay } from '../../src/reports/replay-tables'
import { writeSpreadsheet } from '../../src/reports/spreadsheet'
import { writeXlsx } from '../../src/reports/xlsx'
import { overviewOf } from '../../src/solver/overview'
import { replay } from '../reports/made-up-replay'
import { calcIn, csvFilter } from './calc'

// The writers run as they are. They are only watched, to learn which tables each export gave them.
vi.mock('../../src/reports/csv', { spy: true })
vi.mock('../../src/reports/xlsx', { spy: true })

const AWKWARD = ['=1+2', '+A1', '@SUM(A1)', 'Süd; "Straße", 橋 🚧', 'two\nlines', '<b>&amp;_x0041_']

const sample = (name) => readPortfolioFile(readFileSync(`resources/samples/${name}`))

function awkward() {
  const portfolio = sample('contractor.json')
  portfolio.name = portfolio.crews[0].name = AWKWARD[0]
  AWKWARD.forEach((name, at) => (portfolio.tenders[at].name = name))
  Object.assign(portfolio.tenders[0], {
    submitted: { price: 1_234_567.89, date: '2027-01-04' },
    outcome: { result: 'lost', rivalBids: [{ bidder: '-Béton', amount: 1_200_000.5 }] },
  })
  return portfolio
}

function exporter(portfolio) {
  const overview = overviewOf(portfolio)
  return (format) => writeSpreadsheet(portfolio, overview, format, portfolio.overhead && 0.625)
}

const SAMPLES = readdirSync('resources/samples').filter((name) => name !== 'index.json')
const EXPORTS = {
  ...Object.fromEntries(SAMPLES.map((name) => [name.replace('.json', ''), exporter(sample(name))])),
  awkward: exporter(awkward()),
  replay: (format) => writeReplay(replay, format),
}

const isBlank = (value) => (value ?? '') === ''

/** The rows that Calc should see. `cellFor` gives the cell of a value that is not blank. */
function rowsOf({ columns, rows }, cellFor) {
  const headings = columns.map(({ heading }) => ({ type: 'string', value: heading }))
  const cellsOf = (row) =>
    row
      .slice(0, row.findLastIndex((value) => !isBlank(value)) + 1)
      .map((value, at) => (isBlank(value) ? null : cellFor(value, columns[at].kind)))
  return [headings, ...rows.map(cellsOf)]
}

/** Calc keeps 15 digits. */
const near = (value, decimals) =>
  expect.closeTo(value, Math.min(decimals, 13 - Math.log10(Math.abs(value) + 1)))

function inWorkbook(value, kind) {
  if (typeof value !== 'number') return { type: kind === 'date' ? 'date' : 'string', value }
  return { type: kind === 'share' ? 'percentage' : 'float', value: near(value, 13) }
}

function inCsv(value, kind) {
  if (typeof value === 'number') return { type: 'float', value: near(value, 5.9) }
  if (kind === 'date') return { type: 'date', value }
  return { type: 'string', value: /^[=+\-@]/.test(value) ? `'${value}` : value }
}

describe.each([
  ['en-US', 'csv', ','],
  ['de-DE', 'decimal-comma-csv', ';'],
])('Calc in %s', (locale, dialect, separator) => {
  const calc = calcIn(locale)
  const [given, seen] = [{}, {}]

  beforeAll(() => {
    const [workbooks, csvFiles] = [{}, {}]
    for (const [name, write] of Object.entries(EXPORTS)) {
      workbooks[`${name}.xlsx`] = write('xlsx')
      given[`${name}.xlsx`] = writeXlsx.mock.lastCall[0]
      csvFiles[`${name}.csv`] = write(dialect)
      given[`${name}.csv`] = writeCsv.mock.lastCall[0]
    }
    csvFiles['control.csv'] = ['1.208', '=1+2'].join(separator)
    Object.assign(seen, calc.open(workbooks), calc.open(csvFiles, csvFilter({ separator })))
  })

  test('follows that locale, and does run a formula in a CSV file', () => {
    expect(seen['control.csv'].control).toMatchObject([
      [{ value: locale === 'de-DE' ? 1208 : 1.208 }, { type: 'formula' }],
    ])
  })

  test.each(Object.keys(EXPORTS))('sees every cell of the workbook of %s', (name) => {
    const sheets = given[`${name}.xlsx`].map((table) => [table.name, rowsOf(table, inWorkbook)])
    expect(Object.entries(seen[`${name}.xlsx`])).toEqual(sheets)
  })

  test.each(Object.keys(EXPORTS))('sees every cell of the CSV file of %s', (name) => {
    expect(seen[`${name}.csv`][name]).toEqual(rowsOf(given[`${name}.csv`], inCsv))
  })

  test('sees the paper’s first markup, and the names and figures that a user typed', () => {
    const column = ([headings, ...rows], heading) =>
      rows.map((row) => row[headings.findIndex(({ value }) => value === heading)]?.value)
    for (const rows of [seen['paper.xlsx'].Tenders, seen['paper.csv'].paper]) {
      expect(column(rows, 'Markup on cost')[0]).toBeCloseTo(0.208, 3)
    }
    const { Tenders } = seen['awkward.xlsx']
    expect(column(Tenders, 'Tender')).toEqual(expect.arrayContaining(AWKWARD))
    expect(column(Tenders, 'Price submitted')).toContain(1_234_567.89)
    expect(column(Tenders, 'Submitted on')).toContain('2027-01-04')
  })
})
