import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAmount } from '../../src/notation/amounts'
import { likelyDates, parseDate } from '../../src/notation/dates'
import { readTableFile } from '../../src/importing/read-file'
import { addListedTenders } from '../../src/importing/tender-list/add'
import { readTenderList } from '../../src/importing/tender-list/read-list'
import { portfolioProblems } from '../../src/portfolio/check'
import { newPortfolio } from '../../src/portfolio/edits/new-portfolio'
import { noProgress } from '../../src/feedback/progress'
import { bytesOf, read, tryRead, workbook } from './read'

const check = (property, runs) =>
  fc.assert(property, { seed: 20270301, numRuns: runs * Number(process.env.FUZZ_TIMES ?? 1) })
const glued = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''))
const cents = fc.integer({ min: 1, max: 1e14 }).map((count) => count / 100)
const day = fc.date({ min: new Date('1975-01-01'), max: new Date('2065-01-01'), noInvalidDate: true })

test('an amount that any locale writes is read back, and never as something else alone', () => {
  const locale = fc.constantFrom(
    'en-US',
    'de-DE',
    'fr-FR',
    'de-CH',
    'en-IN',
    'nl-NL',
    'es-ES',
    'sv-SE',
    'pt-BR',
  )
  check(
    fc.property(
      cents,
      fc.boolean(),
      locale,
      fc.constantFrom('USD', 'EUR', 'GBP', 'CHF'),
      (size, negative, locale, currency) => {
        const value = negative ? -size : size
        const text = value.toLocaleString(locale, { style: 'currency', currency, currencySign: 'accounting' })
        const { point, comma } = parseAmount(text.replace(/\s/g, ' '))
        expect([point, comma].filter(Number.isFinite)).toEqual([value])
      },
    ),
    1000,
  )
})

test('any text is an amount or is not, and is a real date or is not', () => {
  check(
    fc.property(glued(...'0123456789.,-/() $€e%k*', '2026', 'Mar', '000'), (text) => {
      const amount = parseAmount(text)
      if (amount) expect([amount.point, amount.comma].some(Number.isFinite)).toBe(true)
      for (const date of likelyDates(parseDate(text) ?? {}))
        expect(new Date(date).toISOString().slice(0, 10)).toBe(date)
    }),
    5000,
  )
})

test('a date that any of these locales writes has the true day among its readings', () => {
  const locale = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'nl-NL', 'sv-SE')
  check(
    fc.property(
      day,
      locale,
      fc.constantFrom('short', 'medium', 'long', 'full'),
      (date, locale, dateStyle) => {
        fc.pre(locale !== 'sv-SE' || dateStyle === 'short')
        const text = date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' })
        expect(likelyDates(parseDate(text))).toContain(date.toISOString().slice(0, 10))
      },
    ),
    1000,
  )
})

test('a history is read back the same from any layout, column order and separator', () => {
  const FIRMS = ['Acme Paving', 'Birch, Inc.', 'Béton Rivière', 'D & E']
  const bids = fc
    .array(fc.option(fc.integer({ min: 80, max: 140 })), { minLength: 4, maxLength: 4 })
    .filter((all) => all.some(Boolean))
  const history = fc.array(fc.record({ day, size: fc.integer({ min: 100, max: 1e6 }), bids }), {
    minLength: 1,
    maxLength: 6,
  })
  const style = fc.record({
    layout: fc.constantFrom('long', 'sparse', 'wide', 'pairs', 'posing'),
    separator: fc.constantFrom(',', ';', '\t'),
    locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
    title: fc.constantFrom('', 'Bid results\n\n', 'Exported: 2020-01-01\n'),
    turn: fc.nat(),
  })
  check(
    fc.property(history, style, (made, { layout, separator, locale, title, turn }) => {
      const tenders = made.map(({ day, size, bids }, at) => ({
        id: `0${at}7`,
        date: day.toISOString().slice(0, 10),
        estimate: size * 100,
        bids: bids.flatMap((percent, firm) =>
          percent ? { bidder: FIRMS[firm], amount: size * percent + 0.25 } : [],
        ),
      }))
      const keys = ({ id, date, estimate }) => [id, date, estimate]
      const long = (blank) =>
        tenders.flatMap((one) =>
          one.bids.map(({ bidder, amount }, at) => [
            ...keys(one).map((key) => (blank && at ? '' : key)),
            bidder,
            amount,
          ]),
        )
      const start = ['Tender', 'Date', 'Estimate']
      const rows = {
        long: [[...start, 'Bidder', 'Bid'], ...long(false)],
        sparse: [[...start, 'Bidder', 'Bid'], ...long(true)],
        wide: [
          [...start, ...FIRMS],
          ...tenders.map((one) => [
            ...keys(one),
            ...FIRMS.map((firm) => one.bids.find(({ bidder }) => bidder === firm)?.amount ?? ''),
          ]),
        ],
        pairs: [
          [...start, ...[1, 2, 3, 4].flatMap((n) => [`Bidder ${n}`, `Bid ${n}`])],
          ...tenders.map((one) => [
            ...keys(one),
            ...[0, 1, 2, 3].flatMap((n) => [one.bids[n]?.bidder ?? '', one.bids[n]?.amount ?? '']),
          ]),
        ],
        posing: [
          ['Tender', 'Date', 'Bidder', 'Bid'],
          ...tenders.flatMap(({ id, date, estimate, bids }) =>
            [{ bidder: 'Eng Est', amount: estimate }, ...bids].map(({ bidder, amount }) => [
              id,
              date,
              bidder,
              amount,
            ]),
          ),
        ],
      }[layout]
      const spell = (cell) =>
        typeof cell === 'number' ? cell.toLocaleString(locale, { minimumFractionDigits: 2 }) : cell
      const line = (cells) =>
        cells.map((_, at) => `"${spell(cells[(at + turn) % cells.length])}"`).join(separator)
      const byName = (all) =>
        all.map(({ id, date, estimate, bids }) => ({
          id,
          date,
          estimate,
          bids: bids.toSorted((a, b) => a.bidder.localeCompare(b.bidder)),
        }))
      expect(byName(read(title + rows.map(line).join('\r\n')).tenders)).toEqual(byName(tenders))
    }),
    400,
  )
})

const WORDS = [
  '',
  '',
  '',
  'Tender',
  'Date',
  'Bidder',
  'Bid',
  'Estimate',
  'Item',
  'Qty',
  'Unit Price',
  'Total',
  'Our bid',
  'Winner',
  'Bid 2',
  'Lot',
  'Name',
  'Start',
  'End',
  'Hours',
  'Crew',
  'Accuracy',
  'Duration',
  'Alternate 1',
  'Subtotal',
  'Contract: 7',
  'Bidder: Acme',
  'Eng Est',
  'Acme',
  'Birch*',
  '* Irregular',
  '__proto__',
  'no bid',
  '=A1',
  '"',
  '0',
  '1',
  '7',
  '-5',
  '5%',
  '0.001',
  '1.250',
  '1200.50',
  '98000',
  '9e14',
  '2026-03-14',
  '1/2/26',
  'Mar 2027',
]
const jumble = fc.array(fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }), { maxLength: 9 })
const headed = fc
  .tuple(fc.shuffledSubarray(WORDS.slice(3, 23), { minLength: 2, maxLength: 6 }), jumble)
  .map(([headings, rows]) => [headings, ...rows])
const table = fc.oneof(jumble, headed).map((rows) => rows.map((cells) => cells.join(';')).join('\n'))
const ANSWERS = {
  dateOrder: 'dmy',
  decimal: 'point',
  formulas: 'skip',
  prices: 'unit',
  totals: 'sum',
  repeats: 'sum',
}

function expectSound({ tenders, stop }) {
  expect(Boolean(stop?.message)).toBe(!tenders.length)
  for (const { id, estimate, bids } of tenders) {
    expect(id && bids.length && (estimate === null || (estimate > 0 && estimate <= 1e15))).toBeTruthy()
    for (const { bidder, amount } of bids) expect(bidder && amount > 0 && amount <= 1e15).toBeTruthy()
  }
}

test('any table gives sound results or a refusal', () => {
  check(
    fc.property(table, fc.constantFrom({}, ANSWERS), (text, answers) => expectSound(tryRead(text, answers))),
    3000,
  )
})

test('any table gives a list that the portfolio accepts, or a refusal', () => {
  check(
    fc.property(table, (text) => {
      const portfolio = newPortfolio('Firm', new Date(2027, 0, 1))
      addListedTenders(
        portfolio,
        readTableFile({ name: 'a.csv', bytes: bytesOf(text) }, readTenderList(portfolio), ANSWERS, noProgress)
          .tenders,
      )
      expect(portfolioProblems(portfolio)).toEqual([])
    }),
    1500,
  )
})

test('any run of quotes and separators gives sound results or a refusal', () => {
  check(
    fc.property(glued('"', '"', '""', ',', ' ', '\n', '\r', '\0', 'A', '1'), (text) =>
      expectSound(tryRead(`Bidder,Bid\n${text}`)),
    ),
    3000,
  )
})

test.each(['xlsx', 'biff8', 'xlml', 'html', 'ods'])(
  'damage to %s gives sound results or a refusal',
  (format) => {
    const whole = workbook(
      {
        Bids: [
          ['Tender', 'Bidder', 'Bid'],
          ['T', 'Acme', 100],
          ['T', 'Birch', 110],
        ],
      },
      format,
    )
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 })
    check(
      fc.property(damage, (changes) => {
        const bytes = whole.slice()
        for (const [at, value] of changes) bytes[at] = value
        expectSound(tryRead(bytes))
      }),
      400,
    )
  },
)
