import { describe, expect, test } from 'vitest'
import { lines, read, tryRead } from './read'

const bids = (text) => lines(text).map((line) => line.split(' | ').at(-1))
const ids = (text) => read(text).tenders.map(({ id }) => id)
const TWO = ['Acme=110000, Birch=98000', 'Cole=52000, Dale=61000']

describe('the tender’s column', () => {
  const oneDay = (heading, first, second) => `${heading},Date,Bidder,Bid
${first},2026-03-14,Acme,110000
${first},2026-03-14,Birch,98000
${second},2026-03-14,Cole,52000
${second},2026-03-14,Dale,61000`

  test('"Item" numbers the tenders where different firms bid on each', () => {
    const text = oneDay('Item', '1', '2')
    expect([ids(text), bids(text)]).toEqual([['1', '2'], TWO])
    expect(bids(text.replace('Cole', 'Acme').replace('Dale', 'Birch'))).toEqual(['Acme=162000, Birch=159000'])
  })

  test.each([
    ['CCSJ', '0015-09-186', '0914-33-001'],
    ['PID', '105522', '110234'],
    ['Call', '001', '002'],
    ['Site', 'Ring road', 'Mill bridge'],
    ['Location', 'Ring road', 'Mill bridge'],
  ])('%s keeps the tenders of one day apart', (heading, ...values) => {
    const text = oneDay(heading, ...values)
    expect([ids(text), bids(text)]).toEqual([values, TWO])
    expect(read(text).notes.join()).toContain(`column "${heading}" is read as`)
  })

  test('a code wins over a county, and over a name that tenders share', () => {
    expect(ids(oneDay('County,PCN', 'Elm,04XK', 'Oak,05AB'))).toEqual(['04XK', '05AB'])
    expect(ids(oneDay('Description,PCN', 'Overlay,04XK', 'Overlay,05AB'))).toEqual(['04XK', '05AB'])
  })

  test('a column that the user has ruled out stays out', () =>
    expect(read(oneDay('PCN', '04XK', '05AB'), { column: { PCN: 'ignore' } }).tenders).toHaveLength(1))

  test.each([
    'Residency,Bidder,Bid\nLocal,Acme,110\nLocal,Birch,98\nOutside,Cole,102\nOutside,Dale,103',
    'Bidder,Depot,Bid\nAcme,Elm,98\nBirch,Elm,99\nCole,Oak,102\nDale,Oak,103',
  ])('what describes the bidders divides nothing: %#', (text) => expect(ids(text)).toHaveLength(1))

  test('among line items, a contract divides but a section or an item’s code does not', () => {
    const items = (first, second, rival) => `Grp,Item,Qty,Bidder,Unit Price
${first},1,1,Acme,100\n${first},2,10,Acme,10\n${first},1,1,Birch,110\n${first},2,10,Birch,11
${second},1,1,Acme,50\n${second},2,10,Acme,5\n${second},1,1,${rival},60\n${second},2,10,${rival},6`
    expect(bids(items('7', '8', 'Cole'))).toEqual(['Acme=200, Birch=220', 'Acme=100, Cole=120'])
    expect(ids(items('15-09-A86', '14-33-B01', 'Birch'))).toHaveLength(2)
    expect(bids(items('0001', '0002', 'Birch'))).toEqual(['Acme=300, Birch=340'])
    expect(
      bids(
        'Spec,Qty,Bidder,Unit Price\n201-001,1,Acme,9\n201-001,1,Birch,8\n403-007,10,Acme,2\n403-007,10,Birch,3',
      ),
    ).toEqual(['Acme=29, Birch=38'])
  })

  test('numbers before the date are no firm’s bids', () =>
    expect(
      lines('PID,Date,Acme,Birch\n105522,2026-03-14,110000,98000\n110234,2026-03-15,92000,91000'),
    ).toEqual([
      '105522 | 2026-03-14 | null | Acme=110000, Birch=98000',
      '110234 | 2026-03-15 | null | Acme=92000, Birch=91000',
    ]))

  test('without one, a rank that comes again or a date written anew starts the next tender', () => {
    expect(bids('Rank,Bidder,Bid\n2,Acme,110000\n1,Birch,98000\n1,Cole,52000\n2,Dale,61000')).toEqual(TWO)
    expect(bids('Rank,Bidder,Bid\n1,Acme,98\n1,Birch,98\n3,Cole,99')).toHaveLength(1)
    expect(
      bids('Date,Bidder,Bid\n2026-03-14,Acme,110000\n,Birch,98000\n2026-03-14,Cole,52000\n,Dale,61000'),
    ).toEqual(TWO)
  })
})

describe('the other columns', () => {
  const under = (headings, estimate = 100000) => `${headings}
G-1,20260314,Acme,110000,${estimate}\nG-1,20260314,Birch,98000,${estimate}
G-2,20260314,Cole,52000,50000\nG-2,20260314,Dale,61000,50000`

  test.each([
    'Contract,Date,Prime,Bid,Estimate',
    'Contract,Date,Bidder,Figure,Estimate',
    'Contract,Date,Bidder,Bid,ICE',
    'Contract,Held,Bidder,Bid,Estimate',
    'Gara,Data,Impresa,Importo,Stima',
    '',
  ])('under "%s"', (headings) =>
    expect(lines(under(headings))).toEqual([
      `G-1 | 2026-03-14 | 100000 | ${TWO[0]}`,
      `G-2 | 2026-03-14 | 50000 | ${TWO[1]}`,
    ]),
  )

  test.each([98000, 104000, 7000000])(
    '%d, as the low bid, the mean or out of scale, is no estimate',
    (figure) => expect(read(under('Contract,Date,Bidder,Bid,ICE', figure)).tenders[0].estimate).toBeNull(),
  )

  test('the names beside vendors’ codes', () =>
    expect(bids('Job,Vendor,VNAMEL,Bid\nT,A12,Acme Inc,110\nT,B22,Birch LLC,98')).toEqual([
      'Acme Inc=110, Birch LLC=98',
    ]))

  test.each([
    'Item,Qty,Prime,Unit Price,Extension',
    'Item,Qty,Bidder,Bid Price,Worth',
    'Item,Qty,Bidder,Apiece,Extension',
  ])('line items under %s', (headings) =>
    expect(bids(`${headings}\n1,1,Acme,9,9\n2,10,Acme,2,20\n1,1,Birch,8,8\n2,10,Birch,3,30`)).toEqual([
      'Acme=29, Birch=38',
    ]),
  )

  test.each([
    'Seqn,Description,Qty,Unit Price,Total,Unit Price,Total',
    'Item,Description,Takeoff,Unit Price,Total,Unit Price,Total',
    'Item,Description,Qty,Apiece,Total,Apiece,Total',
    'Item,Description,Qty,Unit Price,Worth,Unit Price,Worth',
  ])('no bidder is made of a column in %s', (headings) =>
    expect(bids(`,,,Acme,,Birch,\n${headings}\n1,Setup,1,9,9,8,8\n2,Kerb,10,2,20,3,30`)).toEqual([
      'Acme=29, Birch=38',
    ]),
  )

  test('the descriptions of a bill of quantities are not bidders', () =>
    expect(
      tryRead(
        'Item,Particulars,Qty,Rate,Amount\nA,Setup,1,9000,9000\n,Asphalt,100,90,9000\n,Kerbs,100,10,1000',
      ).stop.message,
    ).toMatch(/Say which columns/))
})

test('a target price among the bidders is the estimate', () => {
  const text = 'Tender,Date,Target Price,Acme,Birch\nR-1,2026-03-14,100000,110000,98000'
  expect([read(text).tenders[0].estimate, bids(text)]).toEqual([100000, [TWO[0]]])
})
