import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readTableFile } from '../../src/importing/read-file'
import { addListedTenders } from '../../src/importing/tender-list/add'
import { readTenderList } from '../../src/importing/tender-list/read-list'
import { checkPortfolio } from '../../src/portfolio/check'
import { newPortfolio } from '../../src/portfolio/edits/new-portfolio'
import { noProgress } from '../../src/feedback/progress'
import { bytesOf, workbook } from './read'

const firm = () => ({
  ...newPortfolio('Firm', new Date(2027, 0, 5)),
  crews: [
    { id: 'C1', name: 'Paving crew', capacity: 100, outsourcingRate: 1 },
    { id: 'C2', name: 'Earthworks', capacity: 100, outsourcingRate: 1 },
  ],
})

function add(content, portfolio = firm(), options = {}) {
  const reading = readTableFile(
    { name: 'list.csv', bytes: bytesOf(content) },
    readTenderList(portfolio),
    options,
    noProgress,
  )
  addListedTenders(portfolio, reading.tenders)
  return { ...reading, portfolio: checkPortfolio(portfolio), added: portfolio.tenders }
}

const LIST = readFileSync('test/fixtures/tender-list.csv')

test('reads every column, and puts the tenders in bidding order', () => {
  const { added, skipped } = add(LIST)
  expect(skipped).toEqual([])
  expect(added.map(({ id }) => id)).toEqual(['007', 'T-12', 'T-13'])
  expect(added[1]).toEqual({
    id: 'T-12',
    name: 'Ring road',
    client: 'Elm County',
    bidDate: '2027-02-15',
    estimate: 1250000.5,
    estimateError: { kind: 'normal', mean: 1, sd: 0.08 },
    rivals: { kind: 'poisson-gamma', meanCount: 4, meanRatio: 1.2, sdRatio: 0.12 },
    markup: { min: 0, max: 0.35 },
    work: [{ crew: 'C1', from: 4, hours: [1000, 1000, 1000] }],
  })
})

test('importing a list twice adds nothing', () => {
  for (const list of [LIST, 'Project,Cost\nRing road,1.2m\nBridge,850k']) {
    const { portfolio, added } = add(list)
    const count = added.length
    const again = add(list, portfolio)
    expect(again.added).toHaveLength(count)
    expect(again.skipped.map(({ reason }) => reason)).toEqual(
      Array(count).fill('It is in the portfolio already'),
    )
  }
})

test.each([
  ['Start,End', 'Mar 2027,May-27'],
  ['From,To', '2027-03,5/2027'],
  ['Start period,End period', '3,5'],
  ['Start date,Duration (weeks)', '15 March 2027,13'],
  ['Completion,Duration', '2027-05-31,3 months'],
  ['Baubeginn,Bauende', '15.03.2027,31.05.2027'],
])('work from %s', (headings, cells) => {
  expect(add(`Name,Estimate,Man-hours,${headings}\nRoad,100,900,${cells}`).added[0].work).toEqual([
    { crew: 'C1', from: 3, hours: [300, 300, 300] },
  ])
})

test.each([
  'Name,Estimate,Start,Paving hours,Hours (earthworks),Total hours\nRoad,100,2,300,200,500',
  'Name,Estimate,Start,Paving,Earthworks\nRoad,100,2,300,200',
  'Name,Estimate,Start,Crew,Hours\nRoad,100,2,paving,300\n,,2,Earthworks,200',
])('several crews: %s', (text) => {
  expect(add(text).added).toMatchObject([
    {
      work: [
        { crew: 'C1', hours: [300] },
        { crew: 'C2', hours: [200] },
      ],
    },
  ])
})

test.each([
  ['5%', '0.5%'],
  ['±5', '0.5'],
  ['0.05', '0.005'],
])('accuracy as %s', (first, second) => {
  expect(
    add(`Name,Estimate,Accuracy\nA,1,${first}\nB,1,${second}`).added.map(
      ({ estimateError }) => estimateError.sd,
    ),
  ).toEqual([0.05, 0.005])
})

test('terms, from a workbook', () => {
  const headings = [
    'Tender',
    'Our estimate',
    "Engineer's estimate",
    'Min markup',
    'Max markup',
    "Rivals' usual markup",
    'Loss limit',
    'Ceiling',
    'Must bid',
  ]
  const [tender] = add(
    workbook({
      List: [headings, ['Road', 1000, 1100, { t: 'n', v: 0.02, z: '0%' }, 25, '15%', 50, 1500, 'yes']],
    }),
  ).added
  expect(tender).toMatchObject({
    name: 'Road',
    estimate: 1000,
    markup: { min: 0.02, max: 0.25 },
    rivals: { meanRatio: 1.15 },
    valueAtRisk: { limit: 50 },
    ceiling: 1500,
    mustBid: true,
  })
})

test('adds the crews and periods that the work needs, and says so', () => {
  const { portfolio, notes } = add(
    'Name,Estimate,Start,End,Crew,Hours\nRoad,100,Nov 2026,Feb 2028,Piling,1600',
  )
  expect(portfolio.calendar).toMatchObject({ start: '2026-11-01', periods: 16 })
  expect(portfolio.tenders[0].work).toEqual([
    { crew: portfolio.crews[2].id, from: 1, hours: Array(16).fill(100) },
  ])
  expect(notes.join()).toMatch(/"Piling" is new.*start earlier.*lengthened/)
})

test('a bad row is listed with its reason, and the others are added', () => {
  const { added, skipped } = add(
    'Name,Estimate,Start,End,Hours\nA,100,1,2,10\nB,,1,2,10\nC,lots,1,2,10\nD,100,3,2,10\nE,100,1,2,-4\nF,100,soon,2,10\nTotal,400,,,',
  )
  expect(added).toHaveLength(1)
  expect(skipped.map(({ reason }) => reason)).toEqual(
    [
      /no estimate/,
      /"lots" is not a number/,
      /ends before/,
      /hours.*at least 0/,
      /"soon" is not a date/,
      /total/,
    ].map((reason) => expect.stringMatching(reason)),
  )
})

test('asks about dates and unknown columns, and holds to the limit', () => {
  expect(add('Name,Bid date,Estimate\nA,02/03/2027,100').stop.message).toMatch(/day or the month/)
  expect(add('Urakka,Arvio\nA,100').stop.message).toMatch(/No column of cost estimates/)
  expect(add('Urakka,Arvio\nA,100', firm(), { column: { A: 'name', B: 'estimate' } }).added).toMatchObject([
    { name: 'A', estimate: 100 },
  ])
  const many = Array.from({ length: 1001 }, (_, at) => `Job ${at},100`).join('\n')
  expect(add(`Name,Estimate\n${many}`).stop.message).toMatch(/at most 1,000 tenders/)
})

test('keeps the owner’s estimate apart from ours, with the region and the plan holders', () => {
  const { added } = add(
    'Job,Engineer\'s estimate,Our estimate,Region,Plan holders\nDepot,950000,800000,North,"Acme, Inc.; Birch; acme, inc."',
  )
  expect(added).toMatchObject([
    { estimate: 800_000, ownerEstimate: 950_000, region: 'North', planHolders: ['Acme, Inc.', 'Birch'] },
  ])
})

test.each(['Estimate', 'Budget', 'Reserve price'])('beside our estimate, %s is the owner’s', (heading) => {
  const { added } = add(`Job,Client,Type of work,${heading},Our cost\nDepot,Town,Paving,950000,800000`)
  expect(added).toMatchObject([
    { estimate: 800_000, ownerEstimate: 950_000, client: 'Town', workType: 'Paving' },
  ])
})

test('an owner’s estimate alone stands in for ours, and says so', () => {
  const { added, notes } = add("Job,Engineer's estimate\nDepot,950000")
  expect([added[0].estimate, added[0].ownerEstimate]).toEqual([950_000, undefined])
  expect(notes.join()).toMatch(/stands in for your own/)
})

test('a start such as 15-Mar is in the calendar’s March', () => {
  expect(add('Job,Estimate,Start,End,Hours\nDepot,1000,15-Mar,30-Apr,20').added[0].work).toMatchObject([
    { from: 3, hours: [10, 10] },
  ])
})
