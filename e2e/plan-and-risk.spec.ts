import { dollars, percent, readSample, region, rowOf } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import { choose, fillIn, goTo, press, savedPortfolio } from './support/forms'

const STRATEGIES = 'Ways of bidding compared'
const openTab = (page, name) => page.getByRole('tab', { name }).click()

// The markups are the independent solver's, in expected.json. The paper prints the first as 0.115.
test('the tree shows the paper’s Table 1, and can be walked deeper and back', async ({ app }) => {
  await app.openPortfolio(readCase('paper-given'), 'plan')
  const { page } = app
  await page.setViewportSize({ width: 1280, height: 720 })
  const tree = page.getByRole('table', { name: 'What to bid if you win or lose' })
  await expect(tree.getByRole('columnheader')).toHaveText([
    'Project 1',
    'Project 2',
    'Project 3',
    'Project 4',
  ])
  await expect(tree.getByRole('row').nth(1).getByRole('cell')).toContainText([
    '11.4%',
    'Bid high',
    'Bid high',
    'Bid high',
  ])
  await expect(tree.getByRole('row').nth(5).getByRole('cell').first()).toContainText(/If lost\s*9\.3%/)
  await expect(page.getByRole('table', { name: 'Outlook' }).getByRole('rowheader')).toHaveCount(10)
  await app.expectAccessible()

  await press(tree, 'Walk on from Project 1 lost, Project 2 lost')
  await expect(tree.getByRole('columnheader').last()).toHaveText('Project 6')
  await expect(tree.getByRole('cell').first()).toContainText('11.0%')
  await press(page, 'Project 2 lost')
  await expect(tree.getByRole('cell').first()).toContainText('9.3%')
  await press(page, 'Back to the start')
  await expect(tree.getByRole('cell').first()).toContainText('11.4%')
})

test('four ways of bidding are compared in money, and loss limits for both models', async ({ app }) => {
  const portfolio = readCase('two-peaks')
  await app.openPortfolio(portfolio, 'risk')
  const { page } = app
  const best = await app.call('study.strategies', { portfolio })
  await expect(rowOf(app, STRATEGIES, 'This plan')).toContainText(dollars(best.strategies[0].q05))
  await expect(rowOf(app, STRATEGIES, 'Trusting the estimate')).toContainText(
    dollars(best.strategies[1].planGains),
  )
  await expect(rowOf(app, STRATEGIES, `Flat ${percent(best.bestFlatMarkup)}`)).toBeVisible()
  await expect(page.getByText(/of the expected profit \(\d+%\) rests on high bids/)).toBeVisible()
  await fillIn(page, { 'Your own flat markup': '7' })
  const own = await app.call('study.strategies', { portfolio, flatMarkup: 0.07 })
  await expect(rowOf(app, STRATEGIES, 'Flat 7.0%')).toContainText(dollars(own.strategies[3].planGains))
  await app.expectAccessible()

  await openTab(page, 'Loss limits')
  const { points } = await app.call('study.lossLimits', { portfolio })
  await expect(rowOf(app, 'This plan, by loss limit', 'Make 10%')).toContainText(
    dollars(points[0].optimal.mean),
  )
  await expect(rowOf(app, 'Trusting the estimate, by', 'No limit')).toContainText(
    dollars(points[5].friedman.q05),
  )
  await app.expectAccessible()
})

test('each crew shows its chance and cost of being over capacity, and the worth of an hour', async ({
  app,
}) => {
  const portfolio = readCase('crews')
  await app.openPortfolio(portfolio, 'risk')
  await openTab(app.page, 'Crews')
  await choose(app.page, 'Crew', 'Paving')
  const { overChance, overCost, hourValue } = (await app.call('solver.overview', { portfolio })).load[1]
  await expect(rowOf(app, 'Load and its cost', 'Jul 2027').getByRole('cell')).toContainText([
    percent(overChance[4], 0),
    dollars(overCost[4]),
    Math.abs(hourValue[4]).toFixed(2),
  ])
  await app.expectAccessible()
})

test('a more cautious attitude can be read off the chart’s table and adopted', async ({ app }) => {
  await app.openPortfolio(readSample('contractor'), 'risk')
  const { page } = app
  await openTab(page, 'Attitude to risk')
  await expect(page.getByRole('img', { name: /^Expected profit against the bad year/ })).toBeVisible()
  await expect(rowOf(app, 'Profit at each attitude', 'Indifferent')).toContainText('Now')
  await app.expectAccessible()

  const row = page.getByRole('table', { name: 'Profit at each attitude' }).getByRole('row').nth(5)
  const stake = await row.getByRole('rowheader').innerText()
  await press(row, `Use ${stake}`)
  await expect(rowOf(app, 'Profit at each attitude', stake)).toContainText('Now')
  expect((await savedPortfolio(app)).riskTolerance).toBeGreaterThan(0)
  await goTo(page, 'Next bid')
  await expect(region(app, 'What this rests on')).toContainText(`a stake of ${stake}`)
})
