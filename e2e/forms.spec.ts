import { expect, readCase, test } from './support/fixture'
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

const percent = (share) => `${Number((share * 100).toFixed(6))}%`

test('a portfolio built through the forms gets the reference markup, and is unchanged after a restart', async ({
  app,
}) => {
  test.slow()
  const source = readCase('paper-equal')
  const reference = readCase('expected').find(({ file }) => file === 'paper-equal.json')
  const { page } = app
  const dialog = page.getByRole('dialog')

  await goTo(page, 'Portfolios')
  await press(page, 'New portfolio')
  await fillIn(dialog, {
    Name: 'From the paper',
    'Calendar starts': '1 March 2027',
    'Number of months': 8,
    'Man-hours a month': 12,
    'Extra cost of a bought-in hour': '$0.10',
  })
  await app.screenshot('new-portfolio')
  await press(dialog, 'Create')
  await expect(page.getByText('No tenders yet')).toBeVisible()
  await app.screenshot('pipeline-empty')

  await goTo(page, 'Firm')
  await page.getByLabel('Capacity varies by month').check()
  await fillIn(page.getByRole('group', { name: 'Capacity by month' }), { 'Mar 2027': 3, 'Apr 2027': 9 })
  await fillIn(page, {
    'Estimate accuracy (±)': percent(source.tenders[0].estimateError.sd),
    'Highest markup': 50,
  })

  await goTo(page, 'Pipeline')
  for (const { name, estimate, work } of source.tenders) {
    const [{ from, hours }] = work
    await press(page, 'Add tender')
    await fillIn(dialog, { Name: name, Estimate: estimate })
    await press(dialog, 'Add')
    await fillIn(dialog, {
      Start: from,
      End: from + hours.length - 1,
      'Total hours': hours.reduce((a, b) => a + b),
    })
    await dialog.getByRole('checkbox', { name: 'Must bid' }).check()
    await press(dialog, 'Done')
  }

  const built = await savedPortfolio(app)
  expect(built.tenders.map(({ work }) => work[0].hours)).toEqual(
    source.tenders.map(({ work }) => work[0].hours),
  )
  const markup = await plannedMarkup(page, 0)
  expect(Math.abs(markup / 100 - reference.next[0].markup)).toBeLessThanOrEqual(0.001)
  await expect(page.getByRole('banner')).toContainText(`$${reference.expectedProfit.toFixed(3)}`)
  await app.screenshot('pipeline-paper')
  await goTo(page, 'Next bid')
  await expect(page.getByRole('main')).toContainText(`${markup}%`)

  await goTo(page, 'Firm')
  await app.restart()
  await expect(app.page.getByRole('heading', { name: 'Firm', exact: true })).toBeVisible()
  expect(await savedPortfolio(app)).toEqual(built)
  expect(await plannedMarkup(app.page, 0)).toBe(markup)
})

test('bad input stands beside its field, and the last good data stays', async ({ app }) => {
  const source = readCase('contractor-12')
  await app.openPortfolio(source)
  const dialog = await openTender(app.page, 0)

  for (const [label, text, error] of [
    ['Estimate', 'about 2m', /not a number/],
    ['Estimate', '1,25', /separators/],
    ['Estimate', '0', /more than 0/],
    ['Estimate', '', /Enter a number/],
    ['Bid date', '31 Feb 2027', /not a date/],
    ['Lowest markup', '60%', /must not be above the highest/],
    ['Lowest markup', '-5%', /allow markups below zero/],
    ['End', 'Mar 2027', /must not end before it starts/],
    ['Start', 'Jan 2020', /before the calendar starts/],
  ]) {
    await fillIn(dialog, { [label]: text })
    await expect(field(dialog, label)).toHaveValue(text)
    await expect(field(dialog, label)).toHaveAccessibleDescription(error)
    await press(dialog, 'Done')
    await expect(field(dialog, label)).toBeFocused()
    await app.page.keyboard.press('Escape')
    await expect(dialog.getByRole('alert')).toHaveCount(0)
  }
  expect(await savedPortfolio(app)).toEqual(source)
})

test('hours spread themselves, can be edited, and may lengthen the calendar', async ({ app }) => {
  await app.openPortfolio(readCase('contractor-12'))
  const dialog = await openTender(app.page, 0)
  const hours = async () => (await savedPortfolio(app)).tenders[0].work[0].hours

  await fillIn(dialog, { 'Total hours': '6k' })
  expect(await hours()).toEqual([1500, 3000, 1500])
  await choose(dialog, 'Spread', 'Even')
  expect(await hours()).toEqual([2000, 2000, 2000])
  await fillIn(dialog, { 'Jun 2027': 500 })
  await expect(field(dialog, 'Total hours')).toHaveValue('4,500')

  await fillIn(dialog, { End: 'Sep 2028' })
  await expect(field(dialog, 'End')).toHaveAccessibleDescription(/past the calendar's end/)
  await app.screenshot('tender-form')
  await press(dialog, 'Lengthen the calendar')
  await expect(dialog.getByRole('alert')).toHaveCount(0)
  expect((await savedPortfolio(app)).calendar.periods).toBe(19)
  expect((await hours()).reduce((a, b) => a + b)).toBe(4500)
})

test('quitting saves the field being typed', async ({ app }) => {
  await app.openPortfolio(readCase('contractor-12'))
  await field(await openTender(app.page, 0), 'Estimate').fill('1.2m')
  await app.restart()
  expect((await savedPortfolio(app)).tenders[0].estimate).toBe(1_200_000)

  await app.page.getByRole('gridcell', { name: '1,200,000' }).click()
  await app.page.keyboard.type('850k')
  await app.restart()
  expect((await savedPortfolio(app)).tenders[0].estimate).toBe(850_000)
})

test('numbers and dates follow the regional format', async ({ closedApp: app }) => {
  await app.launch({ env: { LANG: 'de_DE.UTF-8', LC_ALL: 'de_DE.UTF-8' } })
  await app.openPortfolio(readCase('contractor-12'))
  const dialog = await openTender(app.page, 0)
  await fillIn(dialog, { Estimate: '1,25m', 'Bid date': '3.2.2027', 'Estimate accuracy (±)': '7,5' })
  await expect(field(dialog, 'Estimate')).toHaveValue('1.250.000')
  expect((await savedPortfolio(app)).tenders[0]).toMatchObject({
    estimate: 1_250_000,
    bidDate: '2027-02-03',
    estimateError: { sd: 0.075 },
  })
})

test('Tab goes from field to field, and a dialog whose button has gone leaves the focus on the screen', async ({
  app,
}) => {
  await app.openPortfolio(readCase('contractor-12'), 'pipeline')
  const { page } = app
  await page.getByRole('button', { name: 'Add tender' }).press('Enter')
  await page.keyboard.type('Bridge')
  await page.keyboard.press('Tab')
  await page.keyboard.type('2m\n')
  await expect(field(page.getByRole('dialog', { name: 'Tender: Bridge' }), 'Estimate')).toHaveValue(
    '2,000,000',
  )
  await page.keyboard.press('Escape')

  await goTo(page, 'Log')
  await page.getByRole('button', { name: 'Record result for Tender 7' }).press('Enter')
  await page.keyboard.press('Space')
  await page.getByRole('button', { name: 'Save result' }).press('Enter')
  await expect(page.getByRole('heading', { name: 'Log', exact: true })).toBeFocused()
})
