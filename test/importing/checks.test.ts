import { expect, test } from 'vitest'
import { read, tryRead, workbook } from './read'

const table = (heading, first, second) =>
  `Tender,Estimate,Bidder,Bid,${heading}\nK-1,100000,Harrow,95000,${first}\nK-1,100000,Quill,110000,${second}`

test.each([
  ['Rank', [1, 2], [2, 1], /"Quill" ranks before "Harrow"/],
  ['Rank', [1, 2], [1, 3], /go up to 3, but only 2/],
  ['Number of bids', [2, 2], [3, 3], /counts 3 bids for K-1, but 2 were read/],
  ['Low bid', [95000, 95000], [110000, 110000], /the lowest bid read is 95000/],
  ['% of estimate', ['95.0%', '110.0%'], ['80.0%', '120.0%'], /80% does not follow/],
])('%s confirms a reading, or brings a question', (heading, right, wrong, question) => {
  expect(read(table(heading, right[0], right[1])).account.verdict).toBe('reconciled')
  const text = table(heading, wrong[0], wrong[1])
  expect(tryRead(text).stop.message).toMatch(question)
  expect(read(text, { doubts: 'accept' }).account.verdict).toBe('needs-a-look')
})

test('of two columns that could be the bid, the ranks choose', () => {
  const { tenders, notes } = read('Bidder,Amount,Price,Rank\nHarrow,99000,95000,1\nQuill,98000,110000,2')
  expect(tenders[0].bids.map(({ amount }) => amount)).toEqual([95000, 110000])
  expect(notes.join()).toContain('"Price", which agrees')
})

test('every sheet and column is used, or is listed with a reason', () => {
  const Bids = [
    ['Bidder', 'Bid', 'Phone'],
    ['Harrow', 95000, '555-0101'],
  ]
  expect(read(workbook({ Bids, Notes: [['Call the clerk']] })).account).toMatchObject({
    verdict: 'unchecked',
    unused: [{ sheet: 'Bids', column: { heading: 'Phone' } }, { sheet: 'Notes' }],
  })
})

test('a tender keeps both estimates, its client, type, region and plan holders', () => {
  const text =
    'Tender,Client,Type of work,Region,Owner estimate,Our estimate,Plan holders,Bidder,Bid\n' +
    'K-1,Town,Paving,North,100000,90000,"Harrow; Quill, Inc.",Harrow,95000'
  expect(read(text).tenders[0]).toMatchObject({
    estimate: 100000,
    ourEstimate: 90000,
    client: 'Town',
    workType: 'Paving',
    region: 'North',
    planHolders: ['Harrow', 'Quill, Inc.'],
  })
})
