import { read, utils } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { writeReplay } from '../../src/reports/replay-tables'

const bid = { date: '2026-03-02', estimate: 1000, estimateAssumed: true, ourBid: 1100, winChance: 0.4 }
const replay = {
  tenders: [
    { ...bid, id: '=1+1', lowestRival: 1200, won: true, advice: 1150, actualProfit: 100, advisedProfit: 150 },
    { ...bid, id: 'B', lowestRival: null, won: true, advice: 1150, actualProfit: 100, advisedProfit: null },
    { ...bid, id: 'C', lowestRival: 900, won: false, advice: null, actualProfit: 0, advisedProfit: 0 },
  ],
  actualProfit: 100,
  advisedProfit: 150,
  standardError: 50,
  verdict: 'unclear',
  unscored: 1,
  differenceRange: [-50, 100],
  leftOut: { undated: 0, withoutEstimate: 0 },
  calibration: [{ said: 0.4, won: 2 / 3, bids: 3 }],
  running: [],
  tendencies: [],
  assumed: {
    markup: 0.1,
    bids: 3,
    alternatives: [{ markup: 0.05, actualProfit: 52, advisedProfit: 90, standardError: 40 }],
  },
}

test('a profit that the record cannot tell stays empty, and a name stays text', () => {
  const [, ...rows] = new TextDecoder().decode(writeReplay(replay, 'csv')).trim().split('\r\n')
  expect(rows).toEqual([
    "'=1+1,2026-03-02,1000,Assumed from our bid,1100,0.4,1200,Won,Bid,1150,100,150",
    'B,2026-03-02,1000,Assumed from our bid,1100,0.4,,Won,Bid,1150,100,',
    'C,2026-03-02,1000,Assumed from our bid,1100,0.4,900,Lost,Do not bid,,0,0',
  ])
})

test('the workbook carries the verdict, its caveats and each assumed markup', () => {
  const { SheetNames, Sheets } = read(writeReplay(replay, 'xlsx'))
  expect(SheetNames).toEqual(['Bids', 'Summary', 'Chances', 'Assumed markup'])
  expect(utils.sheet_to_json(Sheets.Summary)).toMatchObject([
    {
      Verdict: 'No clear difference',
      Difference: 50,
      'Bids left out of the totals': 1,
      Note: expect.stringContaining('Crews are left out'),
    },
  ])
  expect(utils.sheet_to_json(Sheets['Assumed markup'])).toMatchObject([
    { 'Assumed markup': 0.05, Difference: 38 },
    { 'Assumed markup': 0.1, Difference: 50 },
  ])
})
