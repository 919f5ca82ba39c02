import { dollars, rowOf } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import { choose, fillIn, goTo, openTender, press, savedPortfolio } from './support/forms'

const profitRow = (app) => rowOf(app, 'A and B side by side', 'Expected profit').getByRole('cell')
const profitOf = async (app, portfolio) =>
  dollars((await app.call('solver.overview', { portfolio })).expectedProfit)

test('a version is kept, compared with the present, restored and deleted', async ({ app }) => {
  const original = readCase('contractor-12')
  await app.openPortfolio(original, 'versions')
  await press(app.page, 'Save version')
  await expect(app.page.getByRole('alert')).toHaveText('Give the version a name.')
  await fillIn(app.page, { 'Name of a new version': '<b>Spring' })
  await press(app.page, 'Save version')
  await fillIn(await openTender(app.page, 1), { Estimate: '9m' })
  await press(app.page, 'Close dialog')
  const edited = await savedPortfolio(app)

  await app.restart()
  const { page } = app
  await goTo(page, 'Versions')
  await press(page, 'Compare <b>Spring')
  await expect(page.getByRole('list', { name: 'What differs' })).toHaveText('Tender 2: estimate')
  await expect(profitRow(app)).toContainText([await profitOf(app, original), await profitOf(app, edited)])
  await app.expectAccessible()

  await press(page, 'Restore <b>Spring')
  await expect(page.getByText('Before restoring <b>Spring').first()).toBeVisible()
  expect(await savedPortfolio(app)).toEqual(original)
  await app.clickMenu('undo')
  await expect.poll(() => savedPortfolio(app)).toEqual(edited)

  await press(page, 'Delete <b>Spring')
  await press(page, 'Delete version')
  await expect(page.getByRole('list', { name: 'Saved versions' }).getByRole('listitem')).toHaveCount(1)
})

test('"one more crew" and "skip this tender" are compared without changing the portfolio', async ({
  app,
}) => {
  const portfolio = readCase('contractor-12')
  await app.openPortfolio(portfolio, 'versions')
  const [a, b] = ['Side A', 'Side B'].map((name) => app.page.getByRole('group', { name }))
  await choose(a, 'What if', 'Skip a tender')
  await choose(a, 'Tender to skip', 'Tender 3')
  await fillIn(b, { 'Extra hours a month': 1000 })

  const [crew] = portfolio.crews
  await expect(profitRow(app)).toContainText([
    await profitOf(app, { ...portfolio, tenders: portfolio.tenders.toSpliced(2, 1) }),
    await profitOf(app, { ...portfolio, crews: [{ ...crew, capacity: crew.capacity + 1000 }] }),
  ])
  expect(await savedPortfolio(app)).toEqual(portfolio)
})
