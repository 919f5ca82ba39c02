import { describe, expect, test } from 'vitest'
import { parseAmount } from '../../src/notation/amounts'
import { likelyDates, parseDate } from '../../src/notation/dates'
import { lines, read, tryRead } from './read'

const readings = (text) => {
  const { point, comma } = parseAmount(text) ?? {}
  return [...new Set([point, comma].filter(Number.isFinite))]
}

describe('amounts', () => {
  test.each([
    ...[
      '1234567.5',
      '1,234,567.50',
      '1.234.567,50',
      '1 234 567,5',
      "1'234'567.50",
      '12,34,567.50',
      '$1,234,567.50',
      'US$ 1,234,567.50',
      '1.234.567,50 €',
      'EUR 1234567,50',
      '1,234,567.50 USD',
      'CHF 1’234’567.50',
      '1 234 567,50 € HT',
      '1.2345675E+06',
      '１２３４５６７．５',
      '$1,234,567.50*',
      '1,234,567.50 (1)',
      "'1234567.50",
    ].map((text) => [text, 1234567.5]),
    ...['-1200', '(1200)', '($1,200.00)', '$(1,200.00)', '-$1,200', '1200-', '−1200', '(1200) €'].map(
      (text) => [text, -1200],
    ),
    ['1.2m', 1.2e6],
    ['850k', 850e3],
    ['1,2 Mio €', 1.2e6],
    ['$1.250M', 1.25e6],
    ['12.500.000,-', 12.5e6],
    ['$.54', 0.54],
    ['$84,500', 84500],
    ['0.125', 0.125],
    ['1234.567', 1234.567],
  ])('%s', (text, value) => expect(readings(text)).toEqual([value]))

  test.each(['84.500', '84,500', '€1.250'])('%s has two readings', (text) =>
    expect(readings(text)).toHaveLength(2),
  )

  test.each([
    '',
    'NaN',
    'Infinity',
    '12%',
    '1,2,3',
    '1.2.3',
    '12 34',
    '(12',
    '--5',
    '1e999',
    '0x1F',
    '2026-03-14',
    '100-200',
    'about 5',
    '5 m2',
  ])('"%s" is none', (text) => expect(readings(text)).toEqual([]))

  test('a column decides its own form, and else takes that of its neighbours', () => {
    expect(lines('Tender;Bidder;Bid;Estimate\nT;Acme;84.500;80.000\nT;Birch;91.250,50;80.000')).toEqual([
      'T | null | 80000 | Acme=84500, Birch=91250.5',
    ])
    expect(lines('Tender;Bidder;Bid;Estimate\nT;Acme;84.500;80,000\nT;Birch;91.250,50;80000.00')).toEqual([
      'T | null | 80000 | Acme=84500, Birch=91250.5',
    ])
  })

  test('a column in two forms asks about the amounts that could be either', () => {
    expect(tryRead('Bidder;Bid\nAcme;1,200.50\nBirch;1.200,50\nCole;1.300').stop.message).toMatch(
      /row 4.*thousands or decimals/,
    )
  })
})

describe('dates', () => {
  test.each([
    '2026-03-14',
    '2026/3/14',
    '20260314',
    '2026-03-14T23:30:00-05:00',
    '3/14/2026',
    '3/14/26 2:00 PM',
    '14.03.2026',
    '14. 3. 2026',
    '14-Mar-26',
    '14MAR2026',
    'March 14th, 2026',
    'Sat, 14 Mar 2026',
    '2026-Mar-14',
    '14. März 2026',
    '14 mars 2026',
    '14 de marzo de 2026',
    '14 mrt 2026',
    '2026年3月14日',
    '46095',
    46095.6,
  ])('%s', (cell) => expect(likelyDates(parseDate(cell))).toEqual(['2026-03-14']))

  test.each(['2026-02-30', '13/13/2026', 'March 2026', '2026', '12', 'soon'])('"%s" is none', (text) =>
    expect(parseDate(text)).toBeUndefined(),
  )

  test('dotted dates are day first only beside decimal commas', () => {
    expect(lines('Tender;Date;Bidder;Bid\nT;02.04.2026;Acme;10,50')[0]).toContain('2026-04-02')
    expect(tryRead('Tender;Date;Bidder;Bid\nT;02.04.2026;Acme;10.50').stop.message).toMatch(
      /day or the month/,
    )
  })

  test('dates in both orders settle nothing', () => {
    expect(
      tryRead('Tender,Date,Bidder,Bid\nA,13/01/2026,X,1\nB,01/13/2026,X,1\nC,01/02/2026,X,1').stop.message,
    ).toMatch(/row 4/)
  })

  test('an impossible date is noted, and the bid is kept', () => {
    const { tenders, notes } = read('Tender,Date,Bidder,Bid\nA,2026-01-13,X,1\nB,2026-02-30,X,1')
    expect(tenders[1].date).toBeNull()
    expect(notes.join()).toMatch(/Row 3.*"2026-02-30" is not a date/)
  })
})
