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
import { expect, readCase, test } from './support/fixture'
import { cell, field, fillIn, goTo, openTender, pasteRows, press, savedPortfolio } from './support/forms'

const LOG = 'Advice, bids and results'
const nextAdvice = async (app) =>
  (await app.call('solver.overview', { portfolio: await savedPortfolio(app) })).next[0]
const history = async (app) =>
  (await app.call('history.results', { filter: {}, search: '', page: 0, flaggedOnly: false })).rows

test('paste, advice, submit, result, new advice, PDF', async ({ app }) => {
  await app.openPortfolio({ ...readSample('contractor'), tenders: [] }, 'pipeline')
  const { page } = app
  const advice = region(app, 'Advice')
  const dialog = page.getByRole('dialog')
  await cell(page, 0, 0).click()
  await pasteRows(app, [
    ['Ring road', '2027-01-12', '$1,250,000', 'Apr-27', 'Jun-27', '5,000'],
    ['Depot yard', '2027-02-09', '850k', 'May-27', 'Jul-27', '4,500'],
    ['Footbridge', '2027-03-02', '1.2m', 'Jun-27', 'Sep-27', '4,000'],
  ])
  await goTo(page, 'Next bid')
  const first = await nextAdvice(app)
  await expect(advice).toContainText('Ring road')
  await expect(advice).toContainText(dollars(first.price))

  await fillIn(page, { 'Your own price': '1.35m' })
  const quote = await app.call('solver.quote', {
    portfolio: await savedPortfolio(app),
    tender: first.tender,
    price: 1_350_000,
  })
  await press(advice, 'Record bid')
  await expect(field(dialog, 'Price submitted')).toHaveValue('1,350,000')
  await app.expectAccessible()
  await press(dialog, 'Save bid')
  await expect(region(app, 'Awaiting results')).toContainText(
    `$1,350,000, wins ${percent(quote.winChance, 0)}`,
  )
  await expect(advice).toContainText('Depot yard')
  const whileWaiting = await nextAdvice(app)

  await press(page, 'Record result for Ring road')
  await dialog.getByRole('radio', { name: 'Won' }).check()
  await dialog.getByLabel('Rival 1', { exact: true }).focus()
  await pasteRows(app, [
    ['Bidder', 'Price'],
    ['North Paving', '$1,410,000'],
    ['Valley Works', '1.5m'],
  ])
  await expect(field(dialog, 'Price of rival 2')).toHaveValue('1,500,000')
  await app.expectAccessible()
  await press(dialog, 'Save result')
  await expect(region(app, 'Awaiting results')).toBeHidden()
  const afterWinning = await nextAdvice(app)
  expect(afterWinning.markup).toBeGreaterThan(whileWaiting.markup)
  await expect(advice).toContainText(dollars(afterWinning.price))
  expect((await history(app))[0].bids.map(({ amount }) => amount).sort()).toEqual([
    1_350_000, 1_410_000, 1_500_000,
  ])

  const pdf = await savedBy(app, 'review.pdf', () => press(advice, 'Review sheet'))
  expect(pageCount(pdf)).toBe(1)
  expectPdfText(pdf, ['Depot yard', dollars(afterWinning.price), 'Break-even price'])

  await app.restart()
  await goTo(app.page, 'Log')
  await expect(rowOf(app, LOG, 'Ring road').getByRole('cell')).toContainText([
    '$1,250,000',
    dollars(first.price),
    `8.0% markup, wins ${percent(quote.winChance, 0)}`,
    'Won',
    '4.4% above you',
  ])
  await app.expectAccessible()
})

test('what was advised on the day outlasts later edits and a corrected price', async ({ app }) => {
  const estimating = {
    budgetHours: 100,
    hourlyCost: 50,
    rough: { hours: 10, sd: 0.09 },
    careful: { hours: 50, sd: 0.04 },
  }
  const portfolio = { ...readCase('contractor-12'), estimating }
  portfolio.tenders[0].effort = 'careful'
  await app.openPortfolio(portfolio, 'next-bid')
  const { page } = app
  const dialog = page.getByRole('dialog')
  await press(region(app, 'Advice'), 'Record bid')
  await press(dialog, 'Save bid')
  await expect(dialog).toBeHidden()
  const { submitted, estimate } = (await savedPortfolio(app)).tenders[0]
  expect(submitted.price).toBe(Math.round(submitted.advice.price))
  expect(submitted.advice.winChanceAtPrice).toBeCloseTo(submitted.advice.winChance, 4)

  await fillIn(await openTender(page, 0), { Estimate: estimate * 2 })
  await press(page, 'Close dialog')
  await goTo(page, 'Estimating')
  await fillIn(page, { 'Careful accuracy ±': '1%' })
  await goTo(page, 'Log')
  await press(page, 'Correct bid for Tender 1')
  await expect(dialog).toContainText(dollars(estimate))
  await expect(dialog).toContainText('±4%, from a careful estimate')
  await fillIn(dialog, { 'Price submitted': Math.round(submitted.price * 0.99) })
  await press(dialog, 'Save bid')
  await expect(dialog).toBeHidden()

  const corrected = (await savedPortfolio(app)).tenders[0].submitted
  expect(corrected).toMatchObject({ inputs: submitted.inputs, advice: { price: submitted.advice.price } })
  expect(corrected.advice.winChanceAtPrice).toBeGreaterThan(submitted.advice.winChance)
  expect(corrected.advice.winChanceAtPrice).toBeLessThan(submitted.advice.winChance + 0.1)
})

test('results come in any order, and can be corrected and withdrawn', async ({ app }) => {
  const portfolio = readCase('contractor-12')
  await app.openPortfolio(portfolio, 'log')
  const { page } = app
  const dialog = page.getByRole('dialog')

  await press(page, 'Record result for Tender 7')
  await press(dialog, 'Save result')
  await expect(dialog.getByRole('alert')).toHaveText('Choose the result.')
  await dialog.getByRole('radio', { name: 'Lost' }).check()
  await dialog.getByLabel('Rival 1', { exact: true }).fill('No price')
  await press(dialog, 'Save result')
  await expect(field(dialog, 'Price of rival 1')).toHaveAttribute('aria-invalid', 'true')
  await dialog.getByLabel('Rival 1', { exact: true }).clear()
  await fillIn(dialog, { 'Your price': '2m', 'Price of rival 1': '1.9m' })
  await dialog.getByLabel('Rival 1', { exact: true }).fill('North Paving')
  await fillIn(dialog, { 'Price of rival 1': 'about 1.8' })
  await press(dialog, 'Save result')
  await expect(field(dialog, 'Price of rival 1')).toBeFocused()
  expect(await savedPortfolio(app)).toEqual(portfolio)
  await fillIn(dialog, { 'Price of rival 1': '1.8m' })
  await press(dialog, 'Save result')
  await expect(rowOf(app, LOG, 'Tender 7')).toContainText('10.0% below you')

  await press(page, 'Correct result for Tender 7')
  await dialog.getByRole('radio', { name: 'Won' }).check()
  await expect(dialog).toContainText('You won, yet a rival’s price is below yours.')
  await fillIn(dialog, { 'Price of rival 1': '2.1m' })
  await press(dialog, 'Save result')
  await expect(rowOf(app, LOG, 'Tender 7')).toContainText('Won')
  await savedPortfolio(app)
  expect((await history(app))[0].bids).toContainEqual(
    expect.objectContaining({ bidder: 'North Paving', amount: 2_100_000 }),
  )

  await press(page, 'Correct result for Tender 7')
  await press(dialog, 'Withdraw result')
  await expect(rowOf(app, LOG, 'Tender 7')).toContainText('Submitted')
  await press(page, 'Correct bid for Tender 7')
  await press(dialog, 'Withdraw bid')
  await expect(page.getByText('Nothing recorded yet')).toBeVisible()
  expect(await savedPortfolio(app)).toEqual(portfolio)
  expect(await history(app)).toEqual([])
})
