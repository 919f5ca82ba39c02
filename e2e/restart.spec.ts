import { casePath, expect, readCase, test } from './support/fixture'

test('the first launch opens on a solved sample', async ({ app }) => {
  await expect(app.page.getByRole('status', { name: 'Plan' })).toContainText('Expected profit')
  expect(await app.call('portfolios.list')).toHaveLength(1)
})

test('an imported portfolio is there after a restart', async ({ app }) => {
  await app.willOpen(casePath('contractor-12'))
  const { id } = await app.call('portfolios.import', {})
  await app.restart()
  expect((await app.call('portfolios.open', { id })).portfolio).toEqual(readCase('contractor-12'))
})
