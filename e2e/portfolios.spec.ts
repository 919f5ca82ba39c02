import { readFileSync } from 'node:fs'
import { casePath, expect, readCase, test } from './support/fixture'
import { fillIn, goTo, openTender, plannedMarkup, press, savedPortfolio } from './support/forms'

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], name))
      return transfer
    },
    [name, text],
  )
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer })
}

test('portfolios are imported, renamed, duplicated, exported, binned and brought back', async ({ app }) => {
  const { page } = app
  await expect(page.getByRole('button', { name: 'Next bid', exact: true })).toHaveAttribute(
    'aria-current',
    'page',
  )
  await goTo(page, 'Portfolios')
  await app.willOpen(casePath('contractor-12'))
  await press(page, 'Import…')
  await expect(page.getByRole('banner')).toContainText('Twelve tenders')

  await goTo(page, 'Portfolios')
  const rows = page.getByRole('table', { name: 'Your portfolios' }).getByRole('row')
  await press(rows.filter({ hasText: 'Twelve tenders' }), 'Rename')
  await fillIn(page.getByRole('dialog'), { Name: '<b>Spring</b>' })
  await press(page.getByRole('dialog'), 'Rename')
  const spring = rows.filter({ hasText: '<b>Spring</b>' })
  const path = await app.willSave('spring.json')
  await press(spring, 'Export')
  await expect(page.getByText('Exported to spring.json')).toBeVisible()
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
    ...readCase('contractor-12'),
    name: '<b>Spring</b>',
  })
  await press(spring, 'Duplicate')
  await expect(spring).toHaveCount(2)

  await press(spring.filter({ hasText: 'Open now' }), 'Delete')
  await expect(spring).toHaveCount(1)
  await expect(page.getByRole('button', { name: 'Pipeline' })).toBeDisabled()
  await app.screenshot('portfolios')
  await app.expectAccessible()
  const bin = page.getByRole('region', { name: 'Bin' })
  await press(bin, 'Restore')
  await expect(spring).toHaveCount(2)

  await press(spring.first(), 'Delete')
  await press(bin, 'Delete for good…')
  await press(page.getByRole('dialog'), 'Delete for good')
  await expect(bin).toHaveCount(0)
  await expect(spring).toHaveCount(1)
})

test('a dropped portfolio opens, and a broken one is refused with its cause', async ({ app }) => {
  const text = readFileSync(casePath('crews'), 'utf8')
  await drop(app.page, 'cut.json', text.slice(0, 500))
  await expect(app.page.getByRole('alert')).toContainText('cut off')
  await drop(app.page, 'Crews.JSON', text)
  await expect(app.page.getByRole('banner')).toContainText('Three crews')
  expect(await savedPortfolio(app)).toEqual(readCase('crews'))
})

test('help opens at a term, and the glossary can be searched', async ({ app }) => {
  const { page } = app
  await goTo(page, 'Firm')
  await press(page, 'Help: Capacity')
  await expect(page.getByRole('dialog')).toContainText('without overtime')
  await page.keyboard.press('Escape')
  await app.clickMenu('help')
  await page.getByRole('searchbox').fill('loss limit')
  await expect(page.getByRole('dialog').getByRole('term').first()).toContainText(/loss limit/i)
  await app.screenshot('glossary')
  await app.expectAccessible()
})

test('Pipeline, Firm and the tender form have no serious accessibility fault', async ({ app }) => {
  test.slow()
  const { page } = app
  await plannedMarkup(page, 0)
  await app.screenshot('pipeline')
  await app.expectAccessible()
  await goTo(page, 'Firm')
  await app.screenshot('firm')

  await app.openPortfolio(readCase('crews'), 'firm')
  await page.getByLabel('Show advanced settings').check()
  await app.screenshot('firm-advanced')
  await app.expectAccessible()
  await page.getByRole('region', { name: 'Defaults for new tenders' }).scrollIntoViewIfNeeded()
  await app.screenshot('firm-defaults')
  await goTo(page, 'Pipeline')
  await expect(page.getByRole('gridcell', { name: 'Bid high' }).first()).toBeVisible()
  await page
    .getByRole('img', { name: /^Load against capacity/ })
    .first()
    .scrollIntoViewIfNeeded()
  await app.screenshot('pipeline-load')
  const dialog = await openTender(page, 0)
  await app.screenshot('tender-advanced')
  await app.expectAccessible()
  await dialog.getByText('Published ceiling').first().scrollIntoViewIfNeeded()
  await app.screenshot('tender-advanced-end')
})
