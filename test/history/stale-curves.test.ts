import { expect, test } from 'vitest'
import { curveUsers, requestFor, staleReason } from '../../src/history/stale-curves'

const HISTORY = { stamp: 'now', sample: false, tenders: 50 }
const facts = {
  id: 'T1',
  estimate: 1000,
  bidDate: '2027-03-02',
  client: 'County',
  workType: 'Paving',
  region: 'North',
  planHolders: ['Alder', 'Birch'],
  bidChances: [{ name: 'Birch', chance: 0.2 }],
  rivals: { kind: 'poisson-gamma' },
}
const fitted = (tender, historyStamp = 'now') => ({
  ...tender,
  rivals: { kind: 'curve', source: { ...requestFor(tender), historyStamp } },
})

test.each([
  { bidDate: '2027-03-03' },
  { client: 'City' },
  { workType: undefined },
  { region: 'South' },
  { ownerEstimate: 1100 },
  { planHolders: ['Alder', 'Birch', 'Cedar'] },
  { bidChances: [{ name: 'Birch', chance: 0.3 }] },
  { bidChances: undefined },
])('a curve is stale once its tender has %o', (change) => {
  expect(staleReason(fitted(facts), HISTORY)).toBeUndefined()
  expect(staleReason({ ...fitted(facts), ...change }, HISTORY)).toBe('details')
})

test('order, case, spacing, and a chance for a firm that left the list change nothing', () => {
  const bidChances = [...facts.bidChances, { name: 'Gone', chance: 1 }]
  const respelt = { ...fitted(facts), client: ' county', planHolders: ['BIRCH', 'Alder'], bidChances }
  expect(staleReason(respelt, HISTORY)).toBeUndefined()
})

test('a small change of estimate counts only beside an owner’s estimate', () => {
  expect(staleReason({ ...fitted(facts), estimate: 1100 }, HISTORY)).toBeUndefined()
  expect(staleReason({ ...fitted(facts), estimate: 1500 }, HISTORY)).toBe('size')
  expect(staleReason({ ...fitted({ ...facts, ownerEstimate: 1300 }), estimate: 1100 }, HISTORY)).toBe(
    'details',
  )
})

test('neither the sample nor an empty history takes the place of a real curve', () => {
  const sample = { stamp: 'sample', sample: true, tenders: 50 }
  expect(staleReason(fitted(facts, 'before'), HISTORY)).toBe('history')
  expect(staleReason(fitted(facts, 'before'), { ...HISTORY, tenders: 0 })).toBeUndefined()
  expect(staleReason(fitted(facts, 'before'), sample)).toBeUndefined()
  expect(staleReason({ ...fitted(facts, 'sample'), client: 'City' }, sample)).toBe('details')
})

test('streams and the defaults are refreshed with the open tenders, and a submitted bid is not', () => {
  const tenders = [
    { id: 'A' },
    { id: 'B', submitted: { price: 1 } },
    { id: 'C', outcome: { result: 'lost' } },
  ]
  const users = curveUsers({ tenders, unadvertised: [{ id: 'A' }], tenderDefaults: {} })
  expect([...users.keys()]).toEqual(['tender A', 'stream A', 'defaults'])
})
