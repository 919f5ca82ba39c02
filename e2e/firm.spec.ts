import { expect, readCase, test } from './support/fixture'
import {
  cell,
  choose,
  field,
  fillIn,
  goTo,
  openTender,
  plannedMarkup,
  press,
  savedPortfolio,
} from './support/forms'

const source = readCase('contractor-12')
const total = ({ committed, tenders }) =>
  [...committed, ...tenders].flatMap(({ work }) => work.flatMap(({ hours }) => hours)).reduce((a, b) => a + b)

/** Opens the Firm screen with the advanced settings on. Answers with the first tender's markup. */
async function start(app, portfolio = source) {
  await app.openPortfolio(portfolio)
  const before = await plannedMarkup(app.page, 0)
  await goTo(app.page, 'Firm')
  await expect(app.page.getByRole('heading', { name: 'Synergies' })).toHaveCount(0)
  await app.page.getByLabel('Show advanced settings').check()
  return before
}

test('overtime, idle cost and a second crew each change the markup', async ({ app }) => {
  const plain = await start(app, { ...source, tenders: source.tenders.slice(0, 1) })
  const { page } = app
  await fillIn(page, { 'Overtime, up to': '50%', 'Extra cost of overtime': 60 })
  await expect(field(page, 'Extra cost of overtime')).toHaveAccessibleDescription(
    /not be dearer than outsourcing/,
  )
  await fillIn(page, { 'Extra cost of overtime': 5 })
  const withOvertime = await plannedMarkup(page, 0)
  expect(withOvertime).toBeLessThan(plain)

  await goTo(page, 'Firm')
  await fillIn(page, { 'Cost of an idle hour': 20 })
  const hungry = await plannedMarkup(page, 0)
  expect(hungry).toBeLessThan(withOvertime)

  await goTo(page, 'Firm')
  await press(page, 'Add crew')
  const dialog = page.getByRole('dialog')
  await fillIn(dialog, { Name: 'Drainage', 'Man-hours a month': '3k', 'Extra cost of a bought-in hour': 40 })
  await press(dialog, 'Add')
  await fillIn(page.getByRole('group', { name: 'Drainage' }), { 'Cost of an idle hour': 90 })
  await openTender(page, 0)
  await choose(dialog, 'Crew', 'Drainage')
  await dialog.getByLabel('Allow markups below zero').check()
  await fillIn(dialog, { 'Lowest markup': '-20%' })
  await press(dialog, 'Done')
  expect(await plannedMarkup(page, 0)).toBeLessThan(0)
  await expect(page.getByRole('img', { name: /^Load against capacity/ })).toHaveCount(2)

  await goTo(page, 'Firm')
  await press(page.getByRole('group', { name: 'Drainage' }), 'Delete crew')
  await press(dialog, 'Delete crew')
  const after = await savedPortfolio(app)
  expect(after.crews).toHaveLength(1)
  expect(after.tenders[0].work).toEqual(source.tenders[0].work)
})

test('a synergy lowers the markup, and goes when its tender is deleted', async ({ app }) => {
  const before = await start(app)
  const { page } = app
  const dialog = page.getByRole('dialog')
  await press(page, 'Add synergy')
  await fillIn(dialog, { Saving: '400k' })
  await dialog.getByLabel('Tender 1', { exact: true }).check()
  await press(dialog, 'Add')
  await expect(dialog.getByRole('alert')).toHaveText('Tick at least two tenders.')
  await dialog.getByLabel('Tender 3').check()
  await app.screenshot('synergy')
  await press(dialog, 'Add')
  expect(await plannedMarkup(page, 0)).toBeLessThan(before)

  await cell(page, 2, 0).click()
  await press(page, 'Delete rows')
  await expect(page.getByText('Deleted 1 tender, and 1 synergy')).toBeVisible()
  expect((await savedPortfolio(app)).synergies).toEqual([])
})

test('the plain question on risk gives the reference advice', async ({ app }) => {
  const { riskTolerance, ...neutral } = readCase('risk-averse')
  const reference = readCase('expected').find(({ file }) => file === 'risk-averse.json')
  await app.openPortfolio(neutral)
  const before = await plannedMarkup(app.page, 0)
  await goTo(app.page, 'Firm')
  await app.page.getByLabel('Show advanced settings').check()
  await fillIn(app.page, { 'Largest sum': '385k' })
  expect((await savedPortfolio(app)).riskTolerance / riskTolerance).toBeCloseTo(1, 3)
  const after = await plannedMarkup(app.page, 0)
  expect(after).not.toBe(before)
  expect(Math.abs(after / 100 - reference.next[0].markup)).toBeLessThanOrEqual(0.0015)
})

test('a class of estimate, low and high costs, and a loss limit on won jobs each change the markup', async ({
  app,
}) => {
  let last = await start(app)
  const dialog = app.page.getByRole('dialog')
  async function markupAfter(change) {
    await openTender(app.page, 0)
    await change()
    await press(dialog, 'Done')
    const [before, after] = [last, await plannedMarkup(app.page, 0)]
    last = after
    return after - before
  }

  expect(
    await markupAfter(() => choose(dialog, 'Class of estimate', 'Firm quantities and quotes: −3% to +5%')),
  ).toBeLessThan(0)
  expect(await markupAfter(() => fillIn(dialog, { 'High cost': '130%' }))).toBeGreaterThan(0)
  await markupAfter(async () => {
    await expect(dialog.getByText('These are defaults only')).toBeVisible()
    await fillIn(dialog, { 'Highest markup': '60%' })
    await dialog.getByRole('checkbox', { name: 'Set a loss limit' }).check()
    await fillIn(dialog, { 'Lose no more than': '-100k' })
    await choose(dialog, 'Counting', 'All bids, won or lost')
  })
  expect(await markupAfter(() => choose(dialog, 'Counting', 'Won jobs only'))).toBeGreaterThan(0)

  await markupAfter(async () => {
    await choose(dialog, 'Stated as', 'Own scenarios')
    await fillIn(dialog, { 'Scenario 1': '90%', 'Scenario 2': '100%', 'Weight 2': 5 })
    await press(dialog, 'Remove scenario 3')
  })
  expect((await savedPortfolio(app)).tenders[0].estimateError).toEqual({
    kind: 'scenarios',
    ratios: [0.9, 1],
    weights: [1, 5],
  })
})

test("the owner's ceiling caps the price, and its budget lowers it", async ({ app }) => {
  const free = await start(app)
  const dialog = await openTender(app.page, 0)
  await fillIn(dialog, { 'Published ceiling': Math.round(source.tenders[0].estimate * 1.14) })
  await press(dialog, 'Done')
  expect(free).toBeGreaterThan(14)
  expect(await plannedMarkup(app.page, 0)).toBe(14)

  await openTender(app.page, 0)
  await fillIn(dialog, {
    'Published ceiling': '',
    'Unpublished budget': '1.15m',
    'Budget could be off by (±)': '50k',
  })
  await press(dialog, 'Done')
  expect(await plannedMarkup(app.page, 0)).toBeLessThan(free)
})

test('the calendar changes without losing or shifting hours', async ({ app }) => {
  await app.openPortfolio(source, 'firm')
  const { page } = app
  const dialog = page.getByRole('dialog')
  await fillIn(page, { 'Number of months': 5 })
  await expect(field(page, 'Number of months')).toHaveAccessibleDescription(/There is work until/)
  await field(page, 'Number of months').press('Escape')

  await press(page, 'Move the calendar forward')
  expect(await savedPortfolio(app)).toEqual({
    ...source,
    calendar: { ...source.calendar, periods: 15, closed: 1 },
  })

  await press(page, 'Change…')
  await fillIn(dialog, { 'Calendar starts': '2027-06-01' })
  await press(dialog, 'Change')
  await expect(dialog.getByRole('alert')).toContainText('Job in hand has hours before that start')
  await fillIn(dialog, { 'Calendar starts': '2027-01-01' })
  await choose(dialog, 'Plan by', 'Quarters')
  await app.screenshot('calendar')
  await press(dialog, 'Change')
  const after = await savedPortfolio(app)
  expect(after.committed[0].work).toEqual([{ crew: 'labour', from: 1, hours: [1482, 1235 + 741] }])
  expect(after.crews[0].capacity).toBe(3 * 2470)
  expect(total(after)).toBe(total(source))
})

test('jobs in hand raise the markup, and list won tenders', async ({ app }) => {
  const tenders = source.tenders.with(11, { ...source.tenders[11], outcome: { result: 'won' } })
  await app.openPortfolio({ ...source, tenders })
  const before = await plannedMarkup(app.page, 0)
  await goTo(app.page, 'Firm')
  await expect(app.page.getByRole('row', { name: /Tender 12/ })).toContainText('Won tender')
  await press(app.page, 'Add job')
  await fillIn(app.page.getByRole('dialog'), {
    Name: 'Car park',
    'Total hours': 1500,
    Start: 'Apr 2027',
    End: 'Jun 2027',
  })
  await press(app.page, 'Done')
  await expect(app.page.getByRole('row', { name: /Car park/ })).toContainText('Apr 2027 to Jun 2027')
  expect(await plannedMarkup(app.page, 0)).toBeGreaterThan(before)
})
