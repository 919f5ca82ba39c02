import { join } from 'node:path'
import { expect, readCase, test } from './support/fixture'

const LIST = join(import.meta.dirname, '../test/fixtures/tender-list.csv')

test('adds a list of tenders as one edit that can be undone', async ({ app }) => {
  const firm = {
    ...readCase('contractor-12'),
    calendar: { start: '2027-01-01', unit: 'month', periods: 6 },
    crews: ['Paving', 'Earthworks'].map((name) => ({ id: name, name, capacity: 900, outsourcingRate: 30 })),
    committed: [],
    tenders: [],
  }
  const id = await app.openPortfolio(firm, 'pipeline')
  const stored = async () => (await app.call('portfolios.open', { id })).portfolio
  const dialog = app.page.getByRole('dialog', { name: 'Import a list of tenders' })
  await expect(app.page.getByRole('heading', { name: 'Pipeline' })).toBeVisible()

  await app.willOpen(LIST)
  await app.clickMenu('import-tenders')
  const first = dialog.getByRole('table', { name: 'Tenders' }).getByRole('row').nth(1)
  await expect(first).toContainText(/Ring road.*Apr 2027 to Jun 2027.*3,000.*Paving.*8.0%/)
  await expect(dialog).toContainText('The calendar will be lengthened')
  await app.screenshot('import-tenders')
  await app.expectAccessible()
  await dialog.getByRole('combobox', { name: 'Accuracy' }).selectOption({ label: 'Not used' })
  await expect(first).toContainText('5.0%')
  await dialog.getByRole('button', { name: 'Import 3 tenders' }).click()
  await expect(app.page.getByRole('grid')).toContainText('Bridge deck, north')
  await expect.poll(async () => (await stored()).tenders.map(({ id }) => id)).toEqual(['007', 'T-12', 'T-13'])

  await app.willOpen(LIST)
  await app.clickMenu('import-tenders')
  await expect(dialog.getByText('It is in the portfolio already')).toHaveCount(3)
  await expect(dialog.getByRole('combobox', { name: 'Accuracy' })).toHaveValue('ignore')
  await dialog.getByRole('button', { name: 'Cancel' }).click()

  await app.clickMenu('undo')
  await expect.poll(stored).toEqual(firm)
})
