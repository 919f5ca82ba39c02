import { readFileSync } from 'node:fs'
import { read, utils } from '@e965/xlsx'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { writeCsv } from '../../src/reports/csv'
import { writeSpreadsheet } from '../../src/reports/spreadsheet'
import { writeXlsx } from '../../src/reports/xlsx'
import { overviewOf } from '../../src/solver/overview'

const readCase = (name) => JSON.parse(readFileSync(`test/fixtures/cases/${name}.json`, 'utf8'))
const exported = (portfolio, format = 'xlsx') => writeSpreadsheet(portfolio, overviewOf(portfolio), format)
const rowsOf = (bytes, sheet = 'Tenders') => utils.sheet_to_json(read(bytes).Sheets[sheet])
const column = (kind, cells) => ({
  name: 'T',
  columns: [
    { heading: 'A', kind },
    { heading: 'B', kind: 'number' },
  ],
  rows: cells.map((cell) => [cell, 1]),
})
const csvCells = (table) => parse(Buffer.from(writeCsv(table)), { bom: true, from: 2 }).map(([cell]) => cell)

test('the workbook holds the paper’s first bid and profit as numbers', () => {
  const book = exported(readCase('paper-equal'))
  const [first, second] = rowsOf(book)
  expect(first).toMatchObject({ Status: 'Next', Advice: 'Bid', Estimate: 1, 'Man-hours': 12 })
  expect(first['Markup on cost']).toBeCloseTo(0.208, 3)
  expect(first['Margin on price']).toBeCloseTo(0.208 / 1.208, 3)
  expect(second.Why).toMatch(/^An average/)
  expect(rowsOf(book, 'Plan')[0]['Expected profit']).toBeCloseTo(0.1264, 4)
  expect(rowsOf(book, 'Crew load').map((row) => row.Capacity)).toEqual([3, 9, 12, 12, 12, 12, 12, 12])
})

test('a decided tender shows the advice of its day, and a long shot is called one', () => {
  const portfolio = readCase('paper-equal')
  const advice = { markup: 0.25, price: 1.25, winChance: 0.1, winChanceAtPrice: 0.2, costOfWinning: 0 }
  const rivalBids = [
    { bidder: 'B', amount: 1.4 },
    { bidder: 'A', amount: 1.3 },
  ]
  Object.assign(portfolio.tenders[0], {
    submitted: { price: 1.2, advice },
    outcome: { result: 'won', rivalBids },
  })
  const [won, next] = rowsOf(exported(portfolio))
  expect(won).toMatchObject({ Status: 'Won', Price: 1.25, 'Price submitted': 1.2, 'Lowest rival': 'A' })
  expect(next.Advice).toMatch(/^Bid high, in case few turn up/)
})

test('a price that the highest markup only holds down is a sharp one', () => {
  const portfolio = readCase('paper-given')
  portfolio.tenders[0].markup.max = 0.08
  expect(rowsOf(exported(portfolio))[0]).toMatchObject({ Advice: 'Bid', Price: 1.08 })
})

test('a portfolio without tenders gives its headings', () => {
  const empty = { ...readCase('paper-equal'), tenders: [] }
  expect(rowsOf(exported(empty))).toEqual([])
  expect(parse(Buffer.from(exported(empty, 'csv')), { bom: true })).toEqual([
    expect.arrayContaining(['Price']),
  ])
})

test('dates are Excel’s own day numbers', () => {
  const { A2, A3 } = read(writeXlsx([column('date', ['2027-01-12', '1899-01-01'])]), { cellNF: true }).Sheets
    .T
  expect(A2).toMatchObject({ t: 'n', v: 46399, w: '2027-01-12' })
  expect(A3).toMatchObject({ t: 's', v: '1899-01-01' })
})

test('any text comes back from a workbook as the same text, and never as a formula', () => {
  const piece = fc.constantFrom(
    '=1+2',
    '<b>',
    '&amp;',
    '_x0041_',
    '007',
    ' ',
    '\n',
    '"',
    'é',
    '橋',
    '🚧',
    '\u0001',
    '@',
  )
  const texts = fc.array(
    fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join('')),
    { minLength: 1 },
  )
  fc.assert(
    fc.property(texts, (cells) => {
      const bytes = writeXlsx([column('text', cells)])
      expect(rowsOf(bytes, 'T').map(({ A }) => A)).toEqual(cells)
      expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/)
    }),
    { seed: 1, numRuns: 50 },
  )
})

test('CSV disarms text that would run, and leaves other text and negative numbers alone', () => {
  const risky = ['=1+2', '+1', '-1', '@SUM(A1)', ' =1', '\t=1', '＝1']
  const safe = ['<b>', 'a,"b"\nc', 'x;=1', 'Straße 橋']
  expect(csvCells(column('text', [...risky, ...safe]))).toEqual([...risky.map((text) => `'${text}`), ...safe])
  expect(csvCells(column('money', [-1250.5, 1e15, 1e-9, -1e-9, null]))).toEqual([
    '-1250.5',
    '1000000000000000',
    '0',
    '0',
    '',
  ])
})

test('a portfolio without the real year’s features gets none of their sheets or columns', () => {
  const book = read(exported(readCase('paper-equal')))
  const lastHeading = (name) => utils.sheet_to_json(book.Sheets[name], { header: 1 })[0].at(-1)
  expect(book.SheetNames.map(lastHeading)).toEqual(['Why', 'Resting on high bids', 'One more hour is worth'])
})

test('a real year exports its streams, bonding, edge and money', () => {
  const portfolio = JSON.parse(readFileSync('resources/samples/year.json', 'utf8'))
  const overview = overviewOf(portfolio)
  const book = writeSpreadsheet(portfolio, overview, 'xlsx', 0.625)
  expect(rowsOf(book, 'Plan')[0]).toMatchObject({
    'Expected profit': overview.expectedProfit,
    'Secured profit': 285_000,
    'Expected profit for the year': 285_000 + overview.expectedProfit,
    'Chance of covering overhead': 0.625,
  })
  expect(rowsOf(book, 'Not yet advertised')).toMatchObject([{ Id: 'U1', 'Tenders expected': 27.5 }])
  expect(rowsOf(book, 'Bonding')[0]).toMatchObject({
    'In hand, to complete': 2_540_000,
    'Room if you win no more': 3_960_000,
  })
  expect(rowsOf(book, 'Crew load')[8]['Expected hours not yet advertised']).toBeGreaterThan(0)
  expect(rowsOf(book).slice(2)).toMatchObject([
    { Edge: 0.04 },
    { 'Needs a bond': 'No' },
    {},
    { 'Chance of coming': 0.6 },
  ])

  const csv = parse(Buffer.from(writeSpreadsheet(portfolio, overview, 'csv', 0.625)), {
    bom: true,
    columns: true,
  })
  expect(csv.at(-1)).toMatchObject({
    Id: 'U1',
    Status: 'Not yet advertised',
    Estimate: '',
    Overhead: '850000',
  })
  const profit = csv.reduce((total, row) => total + Number(row['Expected profit']), 0)
  expect(profit / overview.jobProfit).toBeCloseTo(1, 1)
})
