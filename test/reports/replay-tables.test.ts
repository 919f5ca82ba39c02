import { read, utils } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { writeReplay } from '../../src/reports/replay-tables'
import { replay } from './made-up-replay'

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

test('where the record cannot tell, the workbook gives the range and no totals', () => {
  const { SheetNames, Sheets } = read(writeReplay({ ...replay, verdict: 'unknown' }, 'xlsx'))
  const [summary] = utils.sheet_to_json(Sheets.Summary)
  expect(summary).toHaveProperty('Least difference over all bids')
  expect(summary).not.toHaveProperty('Difference')
  expect(SheetNames).not.toContain('Assumed markup')
})
