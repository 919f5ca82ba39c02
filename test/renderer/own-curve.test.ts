import { expect, test } from 'vitest'
import { unusualEstimate } from '../../src/portfolio/unusual-estimate'
import { curveSteps } from '../../src/renderer/advice/curve-words'
import { unusualEstimateInWords } from '../../src/renderer/advice/estimate-words'
import { adviceChanges } from '../../src/renderer/fitting/advice-changes'
import { readPlanHolders } from '../../src/renderer/fitting/plan-holder-list'
import { turnsOnMarkup } from '../../src/renderer/screens/rivals/replay/verdict-words'

test.each([
  'Alder, Inc.\nBirch & Co',
  '1. Alder, Inc.\r\n\r\n2. Birch & Co\r\nALDER, INC.\r\n',
  'Alder, Inc.; Birch & Co',
  'Alder, Inc.\tBirch & Co',
  'Plan holders\n"Alder, Inc."\nBirch & Co',
  '1\tAlder, Inc.\t555 0100\n2\tBirch & Co\t555 0101',
  'Contact\tCompany name\tTown\nEstimating\tAlder, Inc.\tNorth\n\tBirch & Co\tSouth',
])('plan holders are read from %j', (text) => {
  expect(readPlanHolders(text)).toEqual({ value: ['Alder, Inc.', 'Birch & Co'] })
})

test('an address is never taken for a plan holder', () => {
  expect(readPlanHolders('Alder\tMill Road\nBirch\tQuay Street').error).toMatch(/several columns/)
})

test('an unusual estimate is set against what is usual for the firm', () => {
  const words = (estimate, mean) =>
    unusualEstimateInWords(unusualEstimate({ estimate, ownerEstimate: 100 }, { mean, sd: 0.07, tenders: 40 }))
  expect(words(78, 0)).toBe(
    'Your estimate is 22% under the owner’s; you are usually within 9%. Check for a missed item.',
  )
  expect(words(98, 0.2)).toBe(
    'Your estimate is 2% under the owner’s; you are usually 10% to 25% under. Check for an item counted twice.',
  )
})

test('the moves of a curve add up to its price with even odds, however small they are', () => {
  const moves = [
    { term: 'client', shift: 0.05 },
    { term: 'size', shift: -0.0002 },
    { term: 'region', shift: 0 },
  ]
  expect(curveSteps({ baseRatio: 1.1, client: 'County', moves }, 1e6)).toEqual([
    { label: 'A usual tender in this market', price: expect.closeTo(1_100_000) },
    { label: 'The client: County', change: 50_000, price: expect.closeTo(1_150_000) },
    { label: 'All else that is known', change: -200, price: expect.closeTo(1_149_800) },
  ])
  expect(curveSteps({ tenders: 400 }, 1e6)).toEqual([])
})

test('advice has changed when its markup has, or when a bid is dropped', () => {
  const plan = (first, second, third) => ({
    next: [{ tender: 'A', markup: first, winChance: 0.3 }],
    outlook: [
      { tender: 'B', meanMarkup: second, bidChance: 0.5, winChance: 0.1 },
      { tender: 'C', meanMarkup: third, bidChance: 1, winChance: 0.1 },
    ],
  })
  const tenders = ['A', 'B', 'C'].map((id) => ({ id }))
  expect(adviceChanges(tenders, plan(0.1, 0.1, 0.1), plan(null, 0.12, 0.1001))).toMatchObject([
    { firm: true, changed: true, after: { markup: null, winChance: null } },
    { firm: false, changed: true, after: { markup: 0.12, winChance: 0.2 } },
    { changed: false },
  ])
})

test('a replay says when its finding turns on the assumed markup', () => {
  const totals = (advisedProfit) => ({ actualProfit: 100, advisedProfit, standardError: 10, luck: 19.6 })
  const replay = (...others) => ({ ...totals(130), assumed: { alternatives: others.map(totals) } })
  expect(turnsOnMarkup(replay(125, 160))).toBe(false)
  expect(turnsOnMarkup(replay(110, 160))).toBe(true)
})
