import { describe, expect, test } from 'vitest'
import { tryRead } from '../read'
import { answered, book, figures } from './figures'

const TITLE = 'Contract No. K-9\nBids opened 17 March 2026\n'
const FIRMS = `||Engineer's Estimate||Harrow Civil||Quill Paving\nItem|Quantity|Unit Price|Total|Unit Price|Total|Unit Price|Total\n`
const A = 'Mobilization|1|20000|20000|25000|25000|22000|22000\nAsphalt|1000|100|100000|95|95000|110|110000\n'
const B = 'Mobilization|1|10000|10000|11000|11000|12000|12000\nCulvert|200|550|110000|550|110000|500|100000\n'
const C = 'Fence|100|50|5000|60|6000|40|4000\n'
const total = (label, ...sums) => `${label}|${sums.map((sum) => `||${sum}`).join('')}\n`
const [SUM_A, SUM_B] = [total('Total', 120000, 120000, 132000), total('Total', 120000, 121000, 112000)]
const grand = (label) => total(label, 240000, 241000, 244000)
const WHOLE = ['2026-03-17 240000: 241000 244000']
const BASE = ['2026-03-17 120000: 120000 132000']
const csv = (text) => text.replaceAll('|', ',')
const sheet = (...parts) => TITLE + FIRMS + parts.join('')

describe('schedules add up to one bid', () => {
  test.each([
    ['with totals', { 'Schedule A': sheet(A, SUM_A), 'Schedule B': sheet(B, SUM_B) }],
    ['without totals', { 'Sch 1': sheet(A), 'Sch 2': sheet(B) }],
    ['named by their work', { Roadway: sheet(A, SUM_A), Drainage: sheet(B, SUM_B) }],
    ['where a name is spelt two ways', { Road: sheet(A), Water: sheet(B).replace('Civil', 'Civil, Inc.') }],
    ['unnamed', { Sheet1: sheet(A, SUM_A), Sheet2: sheet(B, SUM_B) }],
    ['titled only once', { 'Schedule A': sheet(A, SUM_A), 'Schedule B': FIRMS + B + SUM_B }],
    ['titled once, and named by their work', { Road: sheet(A, SUM_A), Water: FIRMS + B + SUM_B }],
    ['with a grand total last', { Road: sheet(A, SUM_A), Water: sheet(B, SUM_B, grand('Grand Total')) }],
    ['with only a grand total', { Road: sheet(A), Water: sheet(B, grand('TOTAL BID')) }],
    [
      'with a grand total first',
      { Road: sheet(A, SUM_A, grand('Total, all schedules')), Water: sheet(B, SUM_B) },
    ],
    [
      'with a recap under the last',
      {
        A: sheet(A, SUM_A),
        B: sheet(
          B,
          SUM_B.replace('Total', 'Total Schedule B'),
          SUM_A.replace('Total', 'Total Schedule A'),
          grand('Total A + B'),
        ),
      },
    ],
    [
      'with a sum brought forward',
      {
        'Page 1': sheet(A, SUM_A.replace('Total', 'Carried forward')),
        'Page 2': sheet(SUM_A.replace('Total', 'Brought forward'), B, grand('Total')),
      },
    ],
    [
      'after a summary of whole bids',
      {
        Summary: `${TITLE}Bidder|Total bid\nEngineer's Estimate|240000\nHarrow Civil|241000\nQuill Paving|244000`,
        Road: sheet(A, SUM_A),
        Water: sheet(B, SUM_B),
      },
    ],
    [
      'before a summary by schedule',
      {
        'Schedule A': sheet(A, SUM_A),
        'Schedule B': sheet(B, SUM_B),
        Recap: `${TITLE}Schedule|Engineer's Estimate|Harrow Civil|Quill Paving\nSchedule A|120000|120000|132000\nSchedule B|120000|121000|112000\nTotal|240000|241000|244000`,
      },
    ],
    [
      'as lists of sums',
      {
        'Schedule A': `${TITLE}Bidder|Bid\nEngineer's Estimate|110000\nHarrow Civil|120000\nQuill Paving|132000`,
        'Schedule B': `${TITLE}Bidder|Bid\nEngineer's Estimate|130000\nQuill Paving|112000\nHarrow Civil|121000`,
      },
    ],
  ])('on sheets %s', (_, sheets) => expect(figures(book(sheets))).toEqual(WHOLE))

  test.each([
    ['sections', sheet('Schedule A\n', A, SUM_A, 'Schedule B\n', B, SUM_B, grand('Grand total'))],
    ['sections without a grand total', sheet('Schedule A\n', A, SUM_A, 'Schedule B\n', B, SUM_B)],
    [
      'stacked tables',
      `${TITLE}\nSchedule A\n${FIRMS}${A}${SUM_A}\nSchedule B\n${FIRMS}${B}${SUM_B}${grand('Grand total')}`,
    ],
    [
      'stacked tables named by their work',
      `${TITLE}\nRoadway\n${FIRMS}${A}${SUM_A}\nStorm sewer\n${FIRMS}${B}${SUM_B}\n${grand('Grand total')}`,
    ],
    [
      'columns',
      `${TITLE}Bidder|Schedule A|Schedule B\nEngineer's Estimate|120000|120000\nHarrow Civil|120000|121000\nQuill Paving|132000|112000`,
    ],
    [
      'columns beside a total',
      `${TITLE}Bidder|Part 1|Part 2|Total\nEngineer's Estimate|120000|120000|240000\nHarrow Civil|120000|121000|241000\nQuill Paving|132000|112000|244000`,
    ],
    [
      'columns named by their work',
      `${TITLE}Bidder|Roadway|Drainage|Total\nEngineer's Estimate|120000|120000|240000\nHarrow Civil|120000|121000|241000\nQuill Paving|132000|112000|244000`,
    ],
    [
      'rows',
      `${TITLE}Schedule|Engineer's Estimate|Harrow Civil|Quill Paving\nA|120000|120000|132000\nB|120000|121000|112000\nTotal|240000|241000|244000`,
    ],
    [
      'a row for each schedule and bidder',
      'Tender|Date|Estimate|Schedule|Bidder|Bid\n' +
        ['A|Harrow Civil|120000', 'A|Quill Paving|132000', 'B|Harrow Civil|121000', 'B|Quill Paving|112000']
          .map((row) => `K-9|2026-03-17|240000|${row}`)
          .join('\n'),
    ],
  ])('as %s', (_, text) => expect(figures(csv(text))).toEqual(WHOLE))

  test('three of them, with a running total', () => {
    const sheets = {
      One: sheet(A, SUM_A),
      Two: sheet(B, grand('Total')),
      Three: sheet(C, total('Grand total', 245000, 247000, 248000)),
    }
    expect(figures(book(sheets))).toEqual(['2026-03-17 245000: 247000 248000'])
  })

  test('sheets with the same bidders and no titles are asked about', () => {
    const sheets = book({ Road: FIRMS + A, Water: FIRMS + B })
    expect(answered(sheets, { tables: 'add' })).toEqual(['- 240000: 241000 244000'])
    expect(answered(sheets, { tables: 'separate' })).toHaveLength(2)
  })

  test('even where one bidder prices two alike', () => {
    const other = 'Culvert|200|500|100000|600|120000|500|100000\n'
    expect(figures(book({ Road: sheet(A), Water: sheet(other) }))).toEqual([
      '2026-03-17 220000: 232000 240000',
    ])
  })

  test('a grand total that they miss is asked about', () => {
    const sheets = {
      Road: sheet(A, SUM_A),
      Water: sheet(B, SUM_B, total('Grand total', 240000, 271000, 244000)),
    }
    expect(answered(book(sheets), { totals: 'sum' })).toEqual(WHOLE)
  })
})

describe('alternates stay out of a base bid', () => {
  const sumC = total('Total', 5000, 6000, 4000)
  test.each([
    ['on a sheet', book({ 'Base Bid': sheet(A, SUM_A), 'Alternate 1': sheet(C, sumC) })],
    [
      'on two sheets',
      book({ Base: sheet(A, SUM_A), 'Add Alt 1': sheet(C, sumC), 'Add Alt 2': sheet(B, SUM_B) }),
    ],
    [
      'in a section',
      csv(
        sheet(
          'Base bid\n',
          A,
          SUM_A.replace('Total', 'Total base bid'),
          'Alternate 1\n',
          C,
          sumC.replace('Total', 'Total alternate 1'),
        ),
      ),
    ],
    [
      'in columns',
      csv(
        `${TITLE}Bidder|Base bid|Alternate 1|Alternate 2\nEngineer's Estimate|120000|5000|90000\nHarrow Civil|120000|6000|95000\nQuill Paving|132000|4000|99000`,
      ),
    ],
    [
      'in rows',
      csv(
        `${TITLE}|Engineer's Estimate|Harrow Civil|Quill Paving\nBase bid|120000|120000|132000\nAlternate 1|5000|6000|4000\nAlternate 2 (deduct)|-2000|-1000|-3000`,
      ),
    ],
  ])('%s', (_, content) => {
    expect(figures(content)).toEqual(BASE)
    expect(tryRead(content).notes.join()).not.toContain('include their alternates')
  })
})

describe('a corrected bid replaces the bid as read', () => {
  const list = (harrow, quill) => `${TITLE}Bidder|Bid\nHarrow Civil|${harrow}\nQuill Paving|${quill}\n`
  const [read, corrected] = [list(100000, 110000), list(105000, 110000)]
  const RIGHT = ['2026-03-17 -: 105000 110000']
  test.each([
    ['on a later sheet', book({ 'As read': read, Corrected: corrected })],
    ['on an earlier sheet', book({ 'Verified bids': corrected, 'Bid opening': read })],
    ['where all differ', book({ Unofficial: list(90000, 130000), Official: corrected })],
    ['in German', book({ Verlesen: read, Geprüft: corrected })],
    ['in the title', book({ Sheet1: `Bids as read\n${read}`, Sheet2: `Bids as corrected\n${corrected}` })],
    [
      'on a sheet of the corrections alone',
      book({ 'As read': read, Corrections: `${TITLE}Bidder|Bid\nHarrow Civil|105000` }),
    ],
    [
      'in a second table',
      csv(
        `${TITLE}\nAs read\nBidder|Bid\nHarrow Civil|100000\nQuill Paving|110000\n\nAs corrected\nBidder|Bid\nHarrow Civil|105000\nQuill Paving|110000`,
      ),
    ],
    [
      'in a column',
      csv(`${TITLE}Bidder|As read|As corrected\nHarrow Civil|100000|105000\nQuill Paving|110000|110000`),
    ],
    [
      'in a column with gaps',
      csv(`${TITLE}Bidder|Corrected total|Total as read\nHarrow Civil|105000|100000\nQuill Paving||110000`),
    ],
    [
      'in a column of recalculations',
      csv(
        `${TITLE}Bidder|Submitted total|Recalculated total\nHarrow Civil|100000|105000\nQuill Paving|110000|110000`,
      ),
    ],
    [
      'in a column of calculations',
      csv(
        `${TITLE}Bidder|Bid as read|Bid as calculated\nHarrow Civil|100000|105000\nQuill Paving|110000|110000`,
      ),
    ],
    [
      'in a row',
      csv(
        `${TITLE}Bidder|Version|Bid\nHarrow Civil|As read|100000\nHarrow Civil|Corrected|105000\nQuill Paving|As read|110000`,
      ),
    ],
    [
      'in a remark',
      csv(`${TITLE}Bidder|Bid|Remarks\nHarrow Civil|100000|Corrected to $105000\nQuill Paving|110000|`),
    ],
    [
      'beside it',
      csv(`${TITLE}Bidder|Bid\nHarrow Civil|100000 (corrected total: 105000)\nQuill Paving|110000`),
    ],
    [
      'in a row under the firms',
      csv(`${TITLE}|Harrow Civil|Quill Paving\nBid as read|100000|110000\nCorrected bid|105000|110000`),
    ],
    [
      'in a row with gaps under the firms',
      csv(`${TITLE}Item|Harrow Civil|Quill Paving\nTotal as read|100000|110000\nTotal as corrected|105000|`),
    ],
    [
      'in a firm’s second column',
      csv(
        'Tender|Date|Harrow (as read)|Harrow (corrected)|Quill (as read)|Quill (corrected)\nK-9|2026-03-17|100000|105000|110000|',
      ),
    ],
  ])('%s', (_, content) => expect(figures(content)).toEqual(RIGHT))

  test('among line items', () => {
    const slipped = A.replace('95|95000', '95|59000')
    expect(figures(book({ 'As Read': sheet(slipped), 'As Checked': sheet(A) }))).toEqual(BASE)
    expect(figures(csv(sheet(A, SUM_A, total('Total as read', 120000, 102000, 132000))))).toEqual(BASE)
  })

  test('versions that nothing labels are asked about, however close', () => {
    expect(answered(book({ Sheet1: list(104900, 109000), Sheet2: corrected }), { tables: 'last' })).toEqual(
      RIGHT,
    )
    expect(
      answered(book({ Monday: sheet(A.replace('95|95000', '94|94000')), Tuesday: sheet(A) }), {
        tables: 'last',
      }),
    ).toEqual(BASE)
  })
})
