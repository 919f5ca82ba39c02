import { stringify } from 'csv-stringify/sync'
import { range } from 'd3-array'
import { expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { withAnswer } from '../../src/importing/options'
import { Question } from '../../src/importing/question'
import { readAnyFile } from '../../src/importing/read-file'
import { readResults } from '../../src/importing/results/read-results'
import { tablePages, writePdf } from './pdf-writer'
import { bytesOf, workbook } from './read'
import { randomTabulation } from './tabulations'

const TIMES = Number(process.env.FUZZ_TIMES ?? 1)

const gridOf = ({ title = [], headings, rows, footnotes = [] }) => [
  ...title.map((line) => [line]),
  headings,
  ...rows,
  ...footnotes.map((line) => [line]),
]

function asWorkbook(tables, type) {
  const typed = (cell) => (/^\d+(?:\.\d\d)?$/.test(cell) ? Number(cell) : cell)
  const sheets = tables.map((table, at) => [
    table.name ?? `Sheet${at + 1}`,
    gridOf(table).map((row) => row.map(typed)),
  ])
  return workbook(Object.fromEntries(sheets), type)
}

const withNames = (tables) =>
  tables.map((table) => (table.name ? { ...table, title: [...table.title, table.name] } : table))

function asListing({ title = [], headings, rows, footnotes = [] }) {
  const grid = [headings, ...rows].map((row) => row.map((cell) => cell.replaceAll('\n', '; ')))
  const widths = headings.map((_, at) => Math.max(...grid.map((row) => row[at].length)))
  const figures = headings.map((_, at) => rows.some((row) => /^\P{L}*\d\P{L}*$/u.test(row[at])))
  const lines = grid.map((row) =>
    row.map((cell, at) => (figures[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))).join('   '),
  )
  return [...title, '', ...lines, '', ...footnotes].join('\n')
}

const FORMATS = {
  csv(tables, pick) {
    const delimiter = pick([',', ';', '\t'])
    return bytesOf(
      withNames(tables)
        .map((table) => stringify(gridOf(table), { delimiter }))
        .join('\n'),
    )
  },
  workbook: (tables, pick) => asWorkbook(tables, pick(['xlsx', 'xlsx', 'biff8', 'ods'])),
  listing: (tables) => bytesOf(withNames(tables).map(asListing).join('\n\n')),
  pdf: (tables) =>
    writePdf(
      withNames(tables).flatMap((table) =>
        tablePages({
          ...table,
          rows: table.rows.map((row) => row.map((cell) => cell.replaceAll('\n', '; '))),
        }),
      ),
    ),
}

const asTruth = (tenders) =>
  tenders.map(({ date, estimate, bids }) => ({
    date,
    estimate,
    bids: bids.map(({ bidder, amount, flag }) => `${bidder} ${amount}${flag ? '!' : ''}`).sort(),
  }))

/** `answerable`: it asks, and the choices offered lead to the truth. */
async function outcomeOf(bytes, truth, answers = {}, asked = 0) {
  const { tenders, stop } = await readAnyFile({ name: 'results', bytes }, readResults, answers, noProgress)
  if (!stop)
    return JSON.stringify(asTruth(tenders)) !== JSON.stringify(truth)
      ? 'wrong'
      : asked
        ? 'answerable'
        : 'right'
  if (!(stop instanceof Question)) return 'refused'
  for (const { answer } of asked < 3 ? stop.choices : [])
    if ((await outcomeOf(bytes, truth, withAnswer(answers, answer), asked + 1)) === 'answerable')
      return 'answerable'
  return 'asks'
}

test.each([
  ['csv', 600],
  ['workbook', 200],
  ['listing', 200],
  ['pdf', 100],
])('a tabulation in a random layout, as %s, is read right or asked about', async (format, runs) => {
  const seeds = { right: [], answerable: [], asks: [], refused: [], wrong: [] }
  for (const seed of range(runs * TIMES)) {
    const { tables, truth, pick } = randomTabulation(seed)
    seeds[await outcomeOf(await FORMATS[format](tables, pick), truth)].push(seed)
  }
  expect([...seeds.wrong, ...seeds.refused]).toEqual([])
  // Asking about everything would be safe too. Some of the dates do allow two readings.
  expect(seeds.right.length).toBeGreaterThan(0.7 * runs * TIMES)
  expect(seeds.asks.length).toBeLessThan(0.05 * runs * TIMES)
})
