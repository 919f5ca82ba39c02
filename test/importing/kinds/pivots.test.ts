import { expect, test } from 'vitest'
import { read } from '../read'
import { book, BOTH, figures, UNDATED, withoutEstimates } from './figures'

const BARE = withoutEstimates(UNDATED)
const [FIRST, SECOND] = [
  'Harrow Civil,1187450\nQuill Paving,1302800',
  'Harrow Civil,83900\nQuill Paving,91250',
]
const indented = (rows) => rows.replace(/^/gm, ',')

test.each([
  [
    'compact',
    `Row Labels,Sum of Bid\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}\nGrand Total,2665400`,
    BARE,
  ],
  [
    'compact, with titles',
    `Row Labels,Sum of Amount\nRing road,2490250\n${FIRST}\nDepot fence,175150\n${SECOND}\nGrand Total,2665400`,
    BARE,
  ],
  [
    'compact, without subtotals',
    `Row Labels,Sum of Bid\nRing road,\n${FIRST}\nDepot fence,\n${SECOND}\nGrand Total,2665400`,
    BARE,
  ],
  [
    'compact, with subtotals below',
    `Row Labels,Sum of Bid\nK-1,\n${FIRST}\nK-1 Total,2490250\nK-2,\n${SECOND}\nK-2 Total,175150\nGrand Total,2665400`,
    BARE,
  ],
  [
    'of lowest bids',
    `Row Labels,Min of Bid\nRing road,1187450\n${FIRST}\nDepot fence,83900\n${SECOND}\nGrand Total,83900`,
    BARE,
  ],
  [
    'of highest bids',
    `Row Labels,Max of Bid\nRing road,1302800\n${FIRST}\nDepot fence,91250\n${SECOND}\nGrand Total,1302800`,
    BARE,
  ],
  [
    'of averages',
    `Row Labels,Average of Bid\nRing road,1245125\n${FIRST}\nDepot fence,87575\n${SECOND}\nGrand Total,666350`,
    BARE,
  ],
  [
    'under a filter',
    `Region,(All)\n\nRow Labels,Sum of Bid\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}\n(blank),\nGrand Total,2665400`,
    BARE,
  ],
  [
    'with renamed headings',
    `Project / Bidder,Amount\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}\nGrand Total,2665400`,
    BARE,
  ],
  ['with plain headings', `Name,Bid\nRing road,2490250\n${FIRST}\nDepot fence,175150\n${SECOND}`, BARE],
  [
    'in German',
    `Zeilenbeschriftungen,Summe von Angebot\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}\nGesamtergebnis,2665400`,
    BARE,
  ],
  [
    'of a field with an odd name',
    `Row Labels,Sum of BID_TOT\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}\nGrand Total,2665400`,
    BARE,
  ],
  [
    'by bidder, then tender',
    'Row Labels,Sum of Bid\nHarrow Civil,1271350\nK-1,1187450\nK-2,83900\nQuill Paving,1394050\nK-1,1302800\nK-2,91250\nGrand Total,2665400',
    BARE,
  ],
  [
    'by bidder, then title',
    'Row Labels,Sum of Bid\nHarrow,1271350\nRing road,1187450\nDepot fence,83900\nQuill,1394050\nRing road,1302800\nDepot fence,91250',
    BARE,
  ],
  [
    'by date too',
    `Row Labels,Sum of Bid\n2026-03-17,2490250\nK-1,2490250\n${FIRST}\n2026-04-22,175150\nK-2,175150\n${SECOND}\nGrand Total,2665400`,
    withoutEstimates(BOTH),
  ],
  [
    'with the estimate as a value',
    'Row Labels,Sum of Bid,Max of Estimate\nK-1,2490250,1240000\nHarrow Civil,1187450,1240000\nQuill Paving,1302800,1240000\nK-2,175150,86000\nHarrow Civil,83900,86000\nQuill Paving,91250,86000\nGrand Total,2665400,1240000',
    UNDATED,
  ],
  [
    'with the estimate as a bidder',
    `Row Labels,Sum of Bid\nK-1,3730250\nEngineer's Estimate,1240000\n${FIRST}\nK-2,261150\nEngineer's Estimate,86000\n${SECOND}`,
    UNDATED,
  ],
  [
    'tabular',
    `Tender,Bidder,Sum of Bid\nK-1${indented(FIRST)}\nK-1 Total,,2490250\nK-2${indented(SECOND)}\nK-2 Total,,175150\nGrand Total,,2665400`,
    BARE,
  ],
  [
    'tabular, in the old style',
    `Sum of Bid,,\nTender,Bidder,Total\nK-1${indented(FIRST)}\nK-1 Total,,2490250\nK-2${indented(SECOND)}\nK-2 Total,,175150\nGrand Total,,2665400`,
    BARE,
  ],
  [
    'outline',
    `Tender,Bidder,Sum of Bid\nK-1,,2490250\n${indented(FIRST)}\nK-2,,175150\n${indented(SECOND)}\nGrand Total,,2665400`,
    BARE,
  ],
  [
    'with bidders across',
    'Sum of Bid,Column Labels,,\nRow Labels,Harrow Civil,Quill Paving,Grand Total\nK-1,1187450,1302800,2490250\nK-2,83900,91250,175150\nGrand Total,1271350,1394050,2665400',
    BARE,
  ],
  [
    'with bidders across, in the old style',
    'Sum of Bid,Bidder,,\nTender,Harrow,Quill,Grand Total\nK-1,1187450,1302800,2490250\nK-2,83900,91250,175150\nGrand Total,1271350,1394050,2665400',
    BARE,
  ],
  [
    'with tenders across',
    'Sum of Bid,Column Labels,,\nRow Labels,K-1,K-2,Grand Total\nHarrow Civil,1187450,83900,1271350\nQuill Paving,1302800,91250,1394050\nGrand Total,2490250,175150,2665400',
    BARE,
  ],
  [
    'with numbered tenders across',
    'Sum of Bid,Column Labels,,\nRow Labels,1001,1002,Grand Total\nHarrow,1187450,83900,1271350\nQuill,1302800,91250,1394050\nGrand Total,2490250,175150,2665400',
    BARE,
  ],
  [
    'with titles across',
    'Sum of Bid,Column Labels,,\nRow Labels,Ring road,Depot fence,Grand Total\nHarrow,1187450,83900,1271350\nQuill,1302800,91250,1394050\nGrand Total,2490250,175150,2665400',
    BARE,
  ],
])('a pivot table: %s', (_, text, expected) => {
  expect(figures(text)).toEqual(expected)
  expect(figures(book({ Pivot: text.replaceAll(',', '|') }))).toEqual(expected)
})

test('a tender with a single bid', () => {
  expect(figures(`Row Labels,Sum of Bid\nK-0,500\nOsprey,500\nK-1,2490250\n${FIRST}`)).toEqual([
    '- -: 500',
    BARE[0],
  ])
})

test('a pivot table beside the rows that it was made from adds nothing', () => {
  const data =
    'Tender|Bidder|Bid\nK-1|Harrow Civil|1187450\nK-1|Quill Paving|1302800\nK-2|Harrow Civil|83900\nK-2|Quill Paving|91250'
  const nested = `Row Labels,Sum of Bid\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}`.replaceAll(',', '|')
  const byBidder = 'Row Labels|Sum of Bid\nHarrow Civil|1271350\nQuill Paving|1394050\nGrand Total|2665400'
  for (const Pivot of [nested, byBidder]) expect(figures(book({ Pivot, Data: data }))).toEqual(BARE)
  expect(figures(book({ Pivot: byBidder }))).toMatch(/sum over several/)
})

test('its sums confirm the reading', () => {
  expect(read(`Row Labels,Sum of Bid\nK-1,2490250\n${FIRST}\nK-2,175150\n${SECOND}`).account.verdict).toBe(
    'reconciled',
  )
})
