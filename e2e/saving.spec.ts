import { readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, readCase, test } from './support/fixture'
import { cell, field, fillIn, press, savedPortfolio, tenderGrid } from './support/forms'

test('an edit that cannot be saved says so, can go to a file, and is saved on a retry', async ({ app }) => {
  test.skip(process.platform === 'win32', 'Windows does not let an open file be moved.')
  await app.openPortfolio(readCase('contractor-12'), 'firm')
  const { page } = app
  await savedPortfolio(app)
  const file = join(app.userData, 'bidpath.sqlite')
  renameSync(file, `${file}.away`)

  await app.willAnswer('Not now')
  await fillIn(page, { Name: 'Autumn' })
  await expect(page.getByRole('status', { name: 'Save state' })).toHaveText('Not saved')
  await expect(page.getByRole('alert')).toContainText('moved or removed')
  await app.screenshot('not-saved')
  const rescued = await app.willSave('rescued.json')
  await press(page, 'Save to a file…')
  await expect(page.getByText('Exported to rescued.json')).toBeVisible()
  expect(JSON.parse(readFileSync(rescued, 'utf8')).name).toBe('Autumn')

  renameSync(`${file}.away`, file)
  await press(page, 'Try again')
  expect((await savedPortfolio(app)).name).toBe('Autumn')
})

test('undo takes back typing first and then edits, and the keyboard returns from a form to the grid', async ({
  app,
}) => {
  await app.openPortfolio(readCase('same-day'), 'pipeline')
  const { page } = app
  await cell(page, 0, 0).click()
  await page.keyboard.press('ControlOrMeta+Enter')
  const date = field(page.getByRole('dialog'), 'Bid date')
  await date.fill('1 Dec 2027')
  await date.press('Enter')
  expect((await savedPortfolio(app)).tenders.at(-1).id).toBe('T1')

  await date.pressSequentially('x')
  await app.clickMenu('undo')
  await expect(date).toHaveValue('Dec 1, 2027')
  await app.clickMenu('undo')
  await expect(date).toHaveValue('Jan 5, 2027')
  expect(await savedPortfolio(app)).toEqual(readCase('same-day'))

  await page.keyboard.press('Escape')
  await expect(tenderGrid(page)).toBeFocused()
})
