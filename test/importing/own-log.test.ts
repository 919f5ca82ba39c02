import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { lines, read } from './read'

const results = (text, options = {}) => read(text, options).tenders.map(({ fared }) => fared)
const log = (heading, won, lost) =>
  `Job,Our estimate,Our bid,${heading}\nJ-1,90000,99000,${won}\nJ-2,50000,56000,${lost}`

test.each([
  ['Result', 'Won', 'Lost'],
  ['Outcome', 'WIN', 'loss'],
  ['W/L', 'W', 'L'],
  ['Won?', 'Yes', 'No'],
  ['won', '1', '0'],
  ['Awarded', 'TRUE', 'FALSE'],
  ['Lost?', 'N', 'Y'],
  ['Status', 'Awarded', 'Not awarded'],
  ['Status', 'Awarded to us', 'Awarded to Acme'],
  ['Stage', 'Closed Won', 'Closed Lost'],
  ['Result', 'Successful', 'Unsuccessful'],
  ['Result', '1st', '3rd'],
  ['Won/Lost', 'Won', 'Lost - too high'],
  ['Ergebnis', 'gewonnen', 'verloren'],
  ['Résultat', 'Gagné', 'Perdu'],
])('%s: %s and %s', (heading, won, lost) => {
  expect(results(log(heading, won, lost))).toEqual(['won', 'lost'])
  expect(lines(log(heading, won, lost))).toEqual([
    'J-1 | null | null | Us=99000',
    'J-2 | null | null | Us=56000',
  ])
})

test('a result that is neither gives none, and an unknown one is noted', () => {
  const text = `${log('Result', 'Won', 'Lost')}\nJ-3,10,11,Pending\nJ-4,10,11,Cancelled\nJ-5,10,11,Ask Pat`
  expect(results(text)).toEqual(['won', 'lost', undefined, undefined, undefined])
  expect(read(text).notes).toEqual([expect.stringMatching(/Row 6.*"Ask Pat" says neither/)])
})

test('in a log, a plain bid and a plain estimate are our own, and the owner’s is told apart', () => {
  const { tenders } = read(
    "Job,Client,Type of work,Region,Plan holders,Estimate,Engineer's estimate,Bid,Result,Winning bid\n" +
      'J-1,County,Paving,North,"Acme, Inc.; Birch",90000,101000,99000,Lost,95000\n' +
      'J-2,Port,Bridge,South,,50000,,54120.40,Won,54100',
  )
  expect(tenders[0]).toEqual({
    ...{ id: 'J-1', date: null, client: 'County', workType: 'Paving', region: 'North' },
    ...{ planHolders: ['Acme, Inc.', 'Birch'], estimate: 101000, ourEstimate: 90000 },
    ...{ fared: 'lost', field: 'partial' },
    bids: [
      { bidder: 'Us', amount: 99000 },
      { bidder: 'Unnamed', amount: 95000 },
    ],
  })
  expect(tenders[1]).toMatchObject({ fared: 'won', bids: [{ bidder: 'Us', amount: 54120.4 }] })
})

test('won and lost beside each bidder are not our results', () => {
  const text = 'Tender,Bidder,Bid,Result\nT-1,Acme,900,Won\nT-1,Birch,950,Lost'
  expect(results(text)).toEqual([undefined])
  expect(lines(text)).toEqual(['T-1 | null | null | Acme=900, Birch=950'])
})

const LOGS = '../shared/bid-data/own-logs'

test.skipIf(!existsSync(LOGS)).each(['won-or-lost.csv', 'winning-price.csv'])('%s', (name) => {
  const text = readFileSync(`${LOGS}/${name}`, 'utf8')
  const rows = text.trim().split('\n').slice(1)
  const { tenders } = read(text)
  expect(tenders.map(({ fared }) => fared)).toEqual(rows.map((row) => row.split(',')[4].trim().toLowerCase()))
  for (const { fared, field, bids, ourEstimate } of tenders) {
    const rivals = name === 'winning-price.csv' && fared === 'lost' ? ['Unnamed'] : []
    expect([field, ...bids.map(({ bidder }) => bidder)]).toEqual(['partial', 'Us', ...rivals])
    expect(ourEstimate).toBeGreaterThan(0)
  }
})
