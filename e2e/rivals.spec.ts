import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { madeUpMarket } from '../test/history/made-up'
import { dollars, percent, readSample, region } from './support/advice'
import { expect, test } from './support/fixture'
import { choose, field, fillIn, goTo, openTender, pasteRows, press, savedPortfolio } from './support/forms'
import { confirmImport, openTab, row } from './support/rivals'

/** A history in which the lowest bid is usually a little under the owner's estimate. */
function writeMarket(app, name, tenders) {
  const lines = madeUpMarket(tenders, ({ shared, normal }) => 0.05 + 0.08 * shared + 0.07 * normal()).flatMap(
    ({ id, date, estimate, bids }) =>
      bids.map(({ bidder, amount }) => [id, date, bidder, amount.toFixed(2), estimate.toFixed(2)].join()),
  )
  const path = join(app.folder, name)
  writeFileSync(path, ['Tender,Date,Bidder,Bid,Estimate', ...lines].join('\n'))
  return path
}

async function addResult(page, facts, bids) {
  await press(page, 'Add a result')
  const dialog = page.getByRole('dialog')
  await fillIn(dialog, facts)
  for (const [at, [bidder, price]] of Object.entries(bids).entries()) {
    await dialog.getByRole('combobox', { name: `Bidder ${at + 1}` }).fill(bidder)
    await fillIn(dialog, { [`Price ${at + 1}`]: price })
  }
  await press(dialog, 'Save')
  return dialog
}

test('a file is imported and fitted, the plan uses it, and curves are refreshed as the history grows', async ({
  app,
}) => {
  await app.openPortfolio(readSample('contractor'), 'rivals')
  const { page } = app
  await expect(page.getByRole('heading', { name: 'No bid results yet' })).toBeVisible()
  await app.screenshot('rivals-empty')
  await app.willOpen(writeMarket(app, 'county.csv', 400))
  await press(page, 'Import results…')
  await confirmImport(page)
  await expect(page.getByText(/^400 tenders, /)).toBeVisible()

  await openTab(page, 'Chance of winning')
  await expect(region(app, 'Back-test')).toContainText(/240 later tenders.*When it said \d+%, \d+% were won/s)
  const useForAll = page.getByRole('button', { name: 'Use for all open tenders (12)' })
  await expect(useForAll).toBeDisabled()
  await app.screenshot('rivals-ask')
  await app.expectAccessible()
  await fillIn(page, { 'Owner’s estimate against ours': '120%' })
  await useForAll.click()
  await expect(page.getByText('Updated 12 tenders.')).toBeVisible()

  const portfolio = await savedPortfolio(app)
  for (const { rivals } of portfolio.tenders)
    expect(rivals.source).toMatchObject({ tenders: 400, ownerEstimateRatio: 1.2 })
  const [advice] = (await app.call('solver.overview', { portfolio })).next
  const { ratios, winChance } = portfolio.tenders[0].rivals
  const fitted = winChance[ratios.findIndex((ratio) => ratio >= 1 + advice.markup)]
  expect(Math.abs(advice.winChance - fitted)).toBeLessThan(0.02)
  await goTo(page, 'Next bid')
  await expect(page.getByText(dollars(advice.price)).first()).toBeVisible()
  await expect(page.getByText(percent(advice.winChance)).first()).toBeVisible()

  await goTo(page, 'Rivals')
  await addResult(page, { 'Tender number': 'X1', 'Our estimate': '1m' }, { 'Rival 3': '1.1m' })
  await press(page, 'Refresh from the history')
  await press(page.getByRole('dialog', { name: 'Which advice changed' }), 'Done')
  await expect(page.getByText('The bid history has changed')).toBeHidden()
  expect((await savedPortfolio(app)).tenders[11].rivals.source.tenders).toBe(401)

  await fillIn(await openTender(page, 0), { Estimate: portfolio.tenders[0].estimate * 3 })
  await press(page, 'Done')
  const resized = page.getByText('1 tender has rivals that were learnt for a job of quite another size.')
  await expect(resized).toBeVisible()
  await press(page, 'Refresh from the history')
  await press(page, 'Done')
  await expect(resized).toBeHidden()
  await goTo(page, 'Rivals')

  await openTab(page, 'Imports')
  await expect(row(page, 'county.csv')).toContainText('400')
  await app.screenshot('rivals-imports')
  await app.expectAccessible()
  await press(page, 'Undo import…')
  await press(page, 'Undo the import')
  await expect(page.getByText('1 tender, 1 bid', { exact: true })).toBeVisible()
})

test('results are entered and corrected by hand, spellings merged, and our record kept', async ({ app }) => {
  const { page } = app
  await goTo(page, 'Rivals')
  const first = [
    { 'Tender number': 'R-1', 'Bid date': '2026-03-14', 'Our estimate': '1m' },
    { 'Our Firm': '1.1m', 'Alder Paving': '1,150,000' },
  ]
  await addResult(page, ...first)
  await expect(row(page, 'Alder Paving')).toContainText('115.0%')
  const refused = await addResult(page, ...first)
  await expect(refused.getByRole('alert')).toContainText('already has this result')
  await fillIn(refused, { 'Price 2': 'dear' })
  await press(refused, 'Save')
  await expect(field(refused, 'Price 2')).toBeFocused()
  await app.screenshot('rivals-entry')
  await app.expectAccessible()
  await press(refused, 'Cancel')
  await addResult(
    page,
    { 'Tender number': 'R-2', 'Our estimate': '2m' },
    { 'Our Firm': '2.4m', 'ALDER PAVING, INC.': '2.1m', '<b>Birch</b>': '250m' },
  )

  await press(row(page, 'Our Firm'), 'This is us')
  await expect(region(app, 'Our record')).toContainText('1 won of 2 bids')
  await expect(region(app, 'Our record')).toContainText('$50,000')
  await press(page, 'Review spellings…')
  await app.screenshot('rivals-spellings')
  await press(page.getByRole('dialog'), 'Merge')
  await press(page, 'Done')
  await expect(row(page, 'Alder Paving').getByRole('cell')).toContainText([
    '2',
    '1 (50%)',
    '2',
    '1 (50%)',
    '110.0%',
  ])
  await app.expectAccessible()
  await press(page, 'Separate ALDER PAVING, INC.')
  await expect(row(page, 'Alder Paving')).toHaveCount(2)
  await press(row(page, 'ALDER PAVING, INC.'), 'Merge…')
  await press(page.getByRole('dialog'), 'Alder Paving')
  await expect(row(page, 'Alder Paving')).toHaveCount(1)

  await openTab(page, 'Results')
  await press(page, 'R-2')
  const counted = page.getByRole('checkbox', { name: 'Count the bid of <b>Birch</b>' })
  await expect(page.getByText('Far from the estimate')).toBeVisible()
  await expect(counted).not.toBeChecked()
  await app.screenshot('rivals-results')
  await app.expectAccessible()
  await counted.check()
  await openTab(page, 'Rivals')
  await expect(row(page, '<b>Birch</b>')).toContainText('12,500.0%')
  await openTab(page, 'Results')
  await press(page, 'Correct R-2')
  await fillIn(page, { 'Price 3': '2.5m' })
  await press(page, 'Save')
  await expect(row(page, 'R-2')).not.toContainText('Flagged')
  await press(page, 'Delete R-1')
  await expect(row(page, 'R-1')).toBeHidden()
  await press(page.getByRole('region', { name: 'Messages' }), 'Undo')
  await expect(row(page, 'R-1')).toBeVisible()

  await app.restart()
  await expect(region(app, 'Our record')).toContainText('We are Our Firm')
  await expect(row(app.page, '<b>Birch</b>')).toContainText('125.0%')
  await openTab(app.page, 'Chance of winning')
  await expect(app.page.getByText('With only 2 tenders to learn from')).toBeVisible()
  await app.screenshot('rivals-few')
})

test('the sample is labelled, can be filtered and used, and gives way to pasted results', async ({ app }) => {
  await app.openPortfolio(readSample('contractor'), 'rivals')
  const { page } = app
  await press(page, 'Try a made-up sample')
  await expect(page.getByText('This history is made up.')).toBeVisible()
  await expect(row(page, 'Sample Birch Civil')).toBeVisible()
  await app.screenshot('rivals-sample')
  await press(page, 'Filter')
  await choose(page, 'Type of work', 'Paving')
  await fillIn(page, { From: '2024-01-01' })
  await expect(page.getByText(/^Filtered: \d\d tenders/)).toBeVisible()
  await openTab(page, 'Results')
  await expect(row(page, 'paving job').first()).toBeVisible()
  await expect(row(page, 'drainage job')).toHaveCount(0)
  await app.screenshot('rivals-filter')
  await app.expectAccessible()
  await press(page, 'Clear the filter')

  await press(await openTender(page, 1), 'Take rivals from the history…')
  const dialog = page.getByRole('dialog', { name: 'Take rivals from the history' })
  await dialog.getByRole('combobox', { name: 'Named rivals' }).fill('Sample Alder Paving')
  await page.keyboard.press('Enter')
  await fillIn(dialog, { 'Number of rivals': 3 })
  await expect(dialog.getByRole('button', { name: 'Use this curve' })).toBeEnabled()
  await app.screenshot('rivals-for-tender')
  await app.expectAccessible()
  await press(dialog, 'Use this curve')
  await press(page, 'Done')
  expect((await savedPortfolio(app)).tenders[1].rivals.source).toMatchObject({
    rivalCount: 3,
    namedRivals: ['Sample Alder Paving'],
  })
  await expect(page.getByText('1 tender takes its rivals from the made-up sample')).toBeVisible()

  await goTo(page, 'Rivals')
  await expect(page.getByText('This history is made up.')).toBeVisible()
  await pasteRows(app, [
    ['Tender', 'Bidder', 'Bid', 'Our estimate'],
    ['P-1', 'Alder', 1100, 1000],
    ['P-1', 'Birch', 1200, 1000],
  ])
  await confirmImport(page)
  await expect(page.getByText('1 tender, 2 bids', { exact: true })).toBeVisible()
  await expect(page.getByText('This history is made up.')).toBeHidden()
})

test('finished jobs teach the estimate’s accuracy', async ({ app }) => {
  await app.openPortfolio(readSample('contractor'), 'rivals')
  const { page } = app
  await openTab(page, 'Finished jobs')
  await press(page, 'Add a finished job')
  await fillIn(page, { Job: 'Depot', 'Estimated cost': '900', 'Actual cost': '1m' })
  await press(page, 'Save')
  await expect(page.getByRole('alert')).toContainText('Check the units')
  await fillIn(page, { 'Estimated cost': '900k' })
  await press(page, 'Save')
  await expect(region(app, 'Our accuracy')).toContainText('Add 2 more jobs')
  await expect(page.getByRole('dialog')).toBeHidden()
  await pasteRows(app, [
    ['Depot', 900_000, 1_000_000],
    ['School', 190_000, 200_000],
    ['Quay', 500_000, 500_000],
  ])
  await expect(region(app, 'Our accuracy')).toContainText(/95\.0%.*from 3 jobs.*±5\.0%/s)
  await app.screenshot('rivals-jobs')
  await app.expectAccessible()

  await press(await openTender(page, 0), 'Use our finished jobs')
  await press(page, 'Done')
  const learnt = { kind: 'normal', mean: 0.95, sd: 0.05 }
  const taught = async () =>
    (await savedPortfolio(app)).tenders.filter(({ estimateError }) => estimateError.mean === 0.95)
  expect(await taught()).toMatchObject([{ estimateError: learnt }])
  await goTo(page, 'Rivals')
  await press(page, 'Use for all open tenders (12)')
  await expect.poll(taught).toHaveLength(12)
})

test('a recorded result joins the history once, though its portfolio is duplicated', async ({ app }) => {
  const portfolio = readSample('contractor')
  const id = await app.openPortfolio(portfolio, 'rivals')
  await expect(app.page.getByRole('heading', { name: 'No bid results yet' })).toBeVisible()
  Object.assign(portfolio.tenders[0], {
    submitted: { price: 2_000_000 },
    outcome: { result: 'won', rivalBids: [{ bidder: 'Alder', amount: 2_080_000 }] },
  })
  await app.call('portfolios.save', { id, portfolio })
  await app.call('portfolios.save', await app.call('portfolios.duplicate', { id }))
  await expect(region(app, 'Our record')).toContainText(/1 won of 1 bid.*\$80,000/s)
  expect(await app.call('history.status', {})).toMatchObject({ tenders: 1 })
})
