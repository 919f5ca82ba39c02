import { readFileSync } from 'node:fs'
import { PDFDocument } from 'pdf-lib'
import { savedBy } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import { cell, choose, pasteRows, press, savedPortfolio, tenderGrid } from './support/forms'

const empty = { ...readCase('contractor-12'), tenders: [] }

async function pasted(app, row) {
  await expect(tenderGrid(app.page)).toBeVisible()
  await pasteRows(app, [row])
  await expect(cell(app.page, 0, 0)).toHaveText(row[0])
  return (await savedPortfolio(app)).tenders[0]
}

for (const [reported, estimate] of [
  ['en-US@rg=nzzzzz', 850],
  ['en-US@rg=dezzzz', 850_000],
  ['en-ES', 850_000],
  ['en-IS', 850_000],
] as const) {
  test(`a system that reports ${reported} has its own dates and numbers`, async ({ app }) => {
    await app.electron.evaluate(({ app }, reported) => void (app.getSystemLocale = () => reported), reported)
    await app.openPortfolio(empty, 'pipeline')
    expect(await pasted(app, ['Depot', '03/04/2027', '850.000'])).toMatchObject({
      bidDate: '2027-04-03',
      estimate,
    })
  })
}

test('the settings overrule the system, outlast a restart, and reach the paper', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  await app.clickMenu('formats')
  const dialog = app.page.getByRole('dialog', { name: 'Numbers, dates and paper' })
  await expect(dialog).toContainText('03/04/2027 is Mar 4, 2027')
  await choose(dialog, 'Numbers', '1.234.567,89')
  await choose(dialog, 'Date order', 'Day first: 15/03/2027')
  await choose(dialog, 'Paper for reports', 'A4: 210 × 297 mm')
  await expect(dialog).toContainText('03/04/2027 is 3 Apr 2027')
  await app.screenshot('formats')
  await app.expectAccessible()
  await press(dialog, 'Done')

  await app.restart()
  expect(await pasted(app, ['Depot', '03/04/2027', '850.000', '15-May', '30-Jun', '1.200'])).toMatchObject({
    bidDate: '2027-04-03',
    estimate: 850_000,
    work: [{ from: 3, hours: [600, 600] }],
  })
  const csv = await savedBy(app, 'tenders.csv', () => app.clickMenu('export-csv'))
  expect(readFileSync(csv, 'utf8')).toMatch(/;2027-04-03;.*;850000;1200;.*;0,\d+;/)

  const path = await app.willSave('plan.pdf')
  await app.clickMenu('export-portfolio-pdf')
  await expect(app.page.getByText(/plan\.pdf/)).toBeVisible({ timeout: 120_000 })
  const { width } = (await PDFDocument.load(readFileSync(path))).getPage(0).getSize()
  expect((width / 72) * 25.4).toBeCloseTo(210, 0)
})
