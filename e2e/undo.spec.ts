import { expect, readCase, test } from './support/fixture'
import { cell, field, savedPortfolio, tenderGrid } from './support/forms'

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
