import { readFileSync } from 'node:fs'
import { read, utils } from '@e965/xlsx'
import {
  dollars,
  expectPdfText,
  pageCount,
  percent,
  readSample,
  region,
  rowOf,
  savedBy,
} from './support/advice'
import { expect, test } from './support/fixture'
import {
  choose,
  field,
  fillIn,
  goTo,
  openTender,
  plannedMarkup,
  press,
  savedPortfolio,
} from './support/forms'
import { planStatus } from './support/sample'

const year = readSample('year')
const SECURED = 285_000
/** The sample's five weeks of tenders, with none of the real year's features. */
const plain = {
  ...year,
  overhead: undefined,
  bonding: undefined,
  unadvertised: undefined,
  committed: year.committed.map(({ id, name, work }) => ({ id, name, work })),
  tenders: year.tenders.slice(0, 2),
}

const BUILD_UP = 'How the markup builds up'
const keenNotice = (page) => page.getByRole('note', { name: 'Work not yet advertised' })
const overviewOf = (app, portfolio) => app.call('solver.overview', { portfolio })
const showAdvanced = (within) => within.getByLabel('Show advanced settings').check()

test('a short list is called too keen, and three answers add the work not yet advertised', async ({
  app,
}) => {
  await app.openPortfolio(plain)
  const { page } = app
  const keen = await plannedMarkup(page, 0)
  await goTo(page, 'Next bid')
  await expect(keenNotice(page)).toContainText('too keen. Your list ends on Mar 11, 2027')
  await press(keenNotice(page), 'Add typical tenders…')
  const dialog = page.getByRole('dialog')
  await fillIn(dialog, { 'How many a month?': 500, 'How big, on average?': '1m' })
  await press(dialog, 'Add')
  await expect(field(dialog, 'How long, in months?')).toHaveAccessibleDescription('This is needed.')
  await fillIn(dialog, { 'How long, in months?': 4 })
  await press(dialog, 'Add')
  await expect(dialog.getByRole('alert')).toContainText('the limit is 2,000')
  await fillIn(dialog, { 'How many a month?': 4 })
  await expect(dialog).toContainText('4,870 man-hours')
  await press(dialog, 'Add')

  await expect(keenNotice(page)).toBeHidden()
  await expect(rowOf(app, BUILD_UP, 'Work still to be advertised')).toContainText('+')
  expect(await plannedMarkup(page, 0)).toBeGreaterThan(keen + 0.5)
  await expect(page.getByRole('img', { name: /hours are on work not yet advertised/ })).toBeVisible()

  await page.getByRole('button', { name: /^Typical tenders: .* expected, not yet advertised/ }).click()
  await fillIn(dialog, { 'Dec 2027': -1 })
  await expect(field(dialog, 'Dec 2027')).toHaveAccessibleDescription('Must be at least 0.')
  await fillIn(dialog, { 'Dec 2027': 0, 'Size 1': '400k', 'Starts after (months)': 1, 'Lasts (months)': 2 })
  await app.expectAccessible()
  const [stream] = (await savedPortfolio(app)).unadvertised
  expect(stream).toMatchObject({ sizes: [0.4, 0.9, 1.6], work: [{ from: 2, hours: [2435, 2435] }] })
  expect(stream.perPeriod.slice(8, 11)).toEqual([4, 0, 4])
  await press(dialog, 'Delete stream')
  await expect(keenNotice(page)).toBeVisible()
  expect((await savedPortfolio(app)).unadvertised).toBeUndefined()
})

test('one action fills the streams from last year’s bids, and a deleted crew takes no stream with it', async ({
  app,
}) => {
  const crews = [...plain.crews, { id: 'hired', name: 'Hired', capacity: 4000, outsourcingRate: 30 }]
  await app.openPortfolio({ ...plain, crews }, 'pipeline')
  const { page } = app
  await expect(keenNotice(page)).toBeVisible()
  for (const day of ['01-10', '05-04', '05-11', '05-18', '09-07', '12-14']) {
    const bids = [{ bidder: 'Rival', amount: 2.3e6 }]
    await app.call('history.addResult', {
      result: { id: day, date: `2026-${day}`, estimate: null, ourEstimate: 2e6, bids },
    })
  }
  await press(keenNotice(page), 'Fill in from last year’s bids')
  await expect(page.getByText('Filled in from your 6 bids of Jan 10, 2026 to Dec 14, 2026.')).toBeVisible()
  expect((await savedPortfolio(app)).unadvertised).toMatchObject([
    { estimate: 2e6, perPeriod: [0, 0, 3, 0, 0, 0, 1, 0, 0, 1, 1, 0] },
  ])

  await goTo(page, 'Firm')
  await press(page.getByRole('group', { name: 'Own crews' }), 'Delete crew')
  await press(page.getByRole('dialog'), 'Delete crew')
  await press(page, 'Move the calendar forward')
  const [{ work, perPeriod }] = (await savedPortfolio(app)).unadvertised
  expect([work[0].crew, perPeriod.length]).toEqual(['hired', 13])
  await expect(planStatus(page)).toContainText('Expected profit')
})

test('a bid that cannot be bonded is declined, and says by how much', async ({ app }) => {
  await app.openPortfolio(plain, 'firm')
  const { page } = app
  await expect(region(app, 'Bonding')).toBeHidden()
  await showAdvanced(page)
  await fillIn(page, { 'Aggregate limit': '3m' })
  await expect(region(app, 'Bonding')).toContainText('2 jobs in hand have no cost')
  await press(page, 'Station Road widening')
  await fillIn(page.getByRole('dialog'), { Cost: '2m' })
  await press(page, 'Done')
  await goTo(page, 'Next bid')
  await expect(region(app, 'Advice')).toContainText('Do not bid')
  await expect(region(app, 'Advice')).toContainText('It needs $240,000 more room than you have.')

  await goTo(page, 'Firm')
  await fillIn(page, { 'Aggregate limit': '', 'Single limit': '1.2m' })
  await goTo(page, 'Next bid')
  await expect(region(app, 'Advice')).toContainText('Its lowest price is $40,000 over the single limit.')
  await (await openTender(page, 0)).getByLabel('Needs a bond').uncheck()
  await press(page, 'Done')
  expect(await plannedMarkup(page, 0)).toBeGreaterThan(5)
})

test('bonding room is charted, costs something to use, and a higher limit has a worth', async ({ app }) => {
  await app.openPortfolio(year, 'next-bid')
  const { page } = app
  await expect(rowOf(app, BUILD_UP, 'Using bonding room')).toContainText('+')
  await goTo(page, 'Pipeline')
  await expect(page.getByRole('img', { name: /^Bonding room left/ })).toBeVisible()
  await app.expectAccessible()

  await goTo(page, 'Risk')
  await page.getByRole('tab', { name: 'Bonding' }).click()
  await expect(rowOf(app, 'Bonding room in each period', 'Mar 2027')).toContainText('$3,960,000')
  await fillIn(page, { 'What if the limit were': '12m' })
  const now = await overviewOf(app, year)
  const higher = await overviewOf(app, { ...year, bonding: { ...year.bonding, aggregate: 12e6 } })
  const worth = dollars(higher.expectedProfit - now.expectedProfit)
  await expect(page.getByRole('status', { name: 'Worth of that limit' })).toContainText(`${worth} more`)
  await app.expectAccessible()

  await goTo(page, 'Versions')
  const side = page.getByRole('group', { name: 'Side B' })
  await choose(side, 'What if', 'Higher bonding limits')
  await fillIn(side, { 'Single limit': '4m', 'Aggregate limit': '12m' })
  await expect(rowOf(app, 'A and B side by side', 'Expected profit')).toContainText(`+${worth}`)
  await expect(page.getByRole('list', { name: 'What differs' })).toHaveText('Bonding limits')
  expect(await savedPortfolio(app)).toEqual(year)
})

test('an edge is stated or worked out from scores, and a tender may never come', async ({ app }) => {
  await app.openPortfolio(plain)
  const { page } = app
  const level = await plannedMarkup(page, 0)
  const form = await openTender(page, 0)
  await expect(field(form, 'Edge')).toBeHidden()
  await showAdvanced(form)
  await fillIn(form, { Edge: '5%', 'Edge could be off by (±)': '60%' })
  await expect(field(form, 'Edge could be off by (±)')).toHaveAccessibleDescription(/so wide/)
  await fillIn(form, { 'Edge could be off by (±)': '2%' })
  await press(form, 'Work it out from scores…')
  const scores = page.getByRole('dialog', { name: 'Work out the edge' })
  await fillIn(scores, {
    'Weight of quality': 30,
    'Your usual score': 85,
    'The nearest rival’s usual score': 75,
  })
  await expect(scores.getByRole('status')).toContainText('An edge of 4.48% ±4.69%')
  await press(scores, 'Use this edge')
  await expect(field(form, 'Edge')).toHaveValue('4.48%')
  await fillIn(form, { 'Chance of coming': '120%' })
  await expect(field(form, 'Chance of coming')).toHaveAccessibleDescription('Must be at most 100%.')
  await fillIn(form, { 'Chance of coming': '70%' })
  await press(form, 'Done')
  expect(await plannedMarkup(page, 0)).toBeGreaterThan(level)

  await goTo(page, 'Next bid')
  await expect(region(app, 'Advice')).toContainText('if it comes (70%)')
  await expect(rowOf(app, BUILD_UP, 'Your edge')).toContainText('+')
  await goTo(page, 'Plan')
  await expect(page.getByRole('table', { name: 'What to bid if you win or lose' })).toContainText(
    'If not won',
  )
  await expect(rowOf(app, 'Outlook of each tender', 'Mill Lane').getByRole('cell').nth(2)).toHaveText('70%')
})

test('the headline keeps a won job’s profit, and Risk gives the chance of covering overhead', async ({
  app,
}) => {
  const portfolio = readSample('contractor')
  const before = await overviewOf(app, portfolio)
  const [first] = portfolio.tenders
  Object.assign(first, { submitted: { price: Math.round(before.next[0].price) }, outcome: { result: 'won' } })
  const headline = first.submitted.price - first.estimate + (await overviewOf(app, portfolio)).expectedProfit
  expect(headline).toBeGreaterThan(before.expectedProfit)
  await app.openPortfolio(portfolio, 'firm')
  const { page } = app
  await expect(planStatus(page)).toContainText(`Expected profit for the year ${dollars(headline)}`)

  await showAdvanced(page)
  await fillIn(page, { 'Overhead to cover': '500k' })
  await press(page, portfolio.committed[0].name)
  await fillIn(page.getByRole('dialog'), { Profit: '100k' })
  await press(page, 'Done')
  await expect(planStatus(page)).toContainText(dollars(headline + 1e5))
  await goTo(page, 'Risk')
  const [plan] = (await app.call('study.strategies', { portfolio: await savedPortfolio(app) })).strategies
  await expect(page.getByRole('status', { name: 'Overhead' })).toContainText(
    `Chance of covering your overhead of $500,000: ${percent(plan.coverChance, 0)}`,
  )
  await expect(rowOf(app, 'Ways of bidding compared', 'This plan')).toContainText(
    dollars(plan.q05 + first.submitted.price - first.estimate + 1e5),
  )
  await app.expectAccessible()
})

test('with no hours to buy in, the plan keeps within capacity and says what a loose bound means', async ({
  app,
}) => {
  await app.openPortfolio(year, 'firm')
  const { page } = app
  await fillIn(page, { 'Extra cost of a bought-in hour': 8400 })
  await goTo(page, 'Plan')
  await expect(page.getByText(/the true loss is probably much smaller\. On 35 test portfolios/)).toBeVisible()
  await app.screenshot('year-dear-hours')
  const { load, gap } = await overviewOf(app, await savedPortfolio(app))
  expect(gap).toBeLessThan(1 / 3)
  expect(Math.max(...load[0].overChance)).toBeLessThan(0.01)
})

test('the sample of a real year reaches the plan, both PDFs and the workbook', async ({ app }) => {
  const { page } = app
  await goTo(page, 'Portfolios')
  await page.getByRole('button', { name: /^A real year/ }).click()
  await expect(region(app, 'What this rests on')).toContainText('about 27.5 more tenders')
  const headline = dollars(SECURED + (await overviewOf(app, year)).expectedProfit)
  const sheet = await savedBy(app, 'bid.pdf', () => press(page, 'Review sheet'))
  expect(pageCount(sheet)).toBe(1)
  expectPdfText(sheet, [headline, 'Work still to be advertised', '$6,500,000', 'chance of covering it'])

  await goTo(page, 'Plan')
  await expect(rowOf(app, 'Outlook of each stream', 'County and city roads')).toContainText('27.5')
  await app.expectAccessible()
  const pdf = await savedBy(app, 'plan.pdf', () => press(page, 'Portfolio PDF'))
  expectPdfText(pdf, [
    headline,
    'Chance of covering your overhead of $850,000',
    'Bonding room left',
    'edge 4% ±2%',
  ])

  const book = read(readFileSync(await savedBy(app, 'year.xlsx', () => press(page, 'Excel workbook'))))
  const { coverChance } = await app.call('solver.simulate', { portfolio: year })
  expect(coverChance).toBeGreaterThan(0)
  expect(utils.sheet_to_json(book.Sheets.Plan)).toMatchObject([
    { 'Secured profit': SECURED, 'Chance of covering overhead': coverChance },
  ])
})
