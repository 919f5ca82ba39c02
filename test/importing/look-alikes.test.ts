import { describe, expect, test } from 'vitest'
import { lines, read, tryRead } from './read'

const bids = (text) => lines(text).map((line) => line.split(' | ').at(-1))

describe('columns that look like the bid', () => {
  test.each([
    ['Price,Project Total', '110,98', '98,98'],
    ['Amount,Contract Amount', '110,98', '98,98'],
    ['As Read,As Corrected,Award Amount', '110,110,98', '99,98,98'],
    ['Total Bid,Days Bid,Adjusted Bid', '110,40,150', '98,50,148'],
  ])('%s', (headings, acme, birch) =>
    expect(bids(`Job,Bidder,${headings}\nT,Acme,${acme}\nT,Birch,${birch}`)).toEqual(['Acme=110, Birch=98']),
  )

  test('the low bid alone gives nobody’s price', () =>
    expect(tryRead('Job,Bidder,Low Bid\nT,Acme,98\nT,Birch,98').stop.message).toMatch(/Say which columns/))
})

test('a contract of several projects has the contract’s number, estimate and real date', () => {
  const text = `Project ID,Controlling Project ID (CPI),Estimated Let Date,Actual Let Date,Item,Quantity,Unit Price,Bid Total,Estimate Project,Estimate Contract,Vendor
A1,C-1,2026-01-01,2026-03-14,1,1,10,98,60,100,Birch
A2,C-1,2026-01-01,2026-03-14,2,8,11,98,40,100,Birch`
  expect(lines(text)).toEqual(['C-1 | 2026-03-14 | 100 | Birch=98'])
})

test('an advertised range is no estimate', () =>
  expect(lines('Job,Bidder,Bid,Estimate Low,Estimate High\nT,Acme,110,90,120')).toEqual([
    'T | null | null | Acme=110',
  ]))

test('a best estimate is one', () =>
  expect(lines('Job,Bidder,Bid,Best Estimate\nT,Acme,110,90')).toEqual(['T | null | 90 | Acme=110']))

test('an owner’s initials mark its estimate, and a firm may be called Budget', () =>
  expect(lines('Job,Bidder,Bid\nT,XDOT EE,100\nT,(1) Budget Construction,110')).toEqual([
    'T | null | 100 | Budget Construction=110',
  ]))

test.each(['Cost,Sell,Low Bid,Won By', 'Our Cost,Our Number,Low Bid,Lost To'])(
  'our own log: %s',
  (headings) => {
    const text = `Job,${headings}\nT,100000,110000,98000,Birch`
    expect([bids(text), read(text).tenders[0].ourEstimate]).toEqual([['Us=110000, Birch=98000'], 100000])
  },
)

describe('line items', () => {
  test('a unit in the quantity’s cell', () =>
    expect(bids('Item,Quantity,Acme Unit Price,Birch Unit Price\n1,(1) LS,9,8\n2,10 m,2,3')).toEqual([
      'Acme=29, Birch=38',
    ]))

  test('a single bidder', () =>
    expect(bids('Ring road,,Acme Inc,\nItem,Qty,Unit Price,Total\n1,1,9,9\n2,10,2,20')).toEqual([
      'Acme Inc=29',
    ]))

  test('a bidder with totals only', () =>
    expect(bids(',,Acme Inc,Birch LLC,\nItem,Qty,Total,Unit Price,Total\n1,1,9,8,8\n2,10,20,3,30')).toEqual([
      'Acme Inc=29, Birch LLC=38',
    ]))

  test('prices far too small for their quantities are per unit', () => {
    const rows = Array.from({ length: 8 }, (_, at) => `${at},1000,Acme,${at + 1}`)
    expect(bids(['Item,Qty,Bidder,Bid Price', ...rows].join('\n'))).toEqual(['Acme=36000'])
  })
})
