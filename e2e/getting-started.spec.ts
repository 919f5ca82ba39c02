import { readFileSync } from 'node:fs'
import { expect, test } from './support/fixture'
import { fillIn, goTo, openTender, pasteRows, press, savedPortfolio, tenderGrid } from './support/forms'

const manual = readFileSync(new URL('../docs/getting-started.md', import.meta.url), 'utf8')
const step = (number) => manual.split(/^## /m).find((section) => section.startsWith(`${number}.`))

/** The rows of a step's table, without its headings. */
const rowsOf = (number) =>
  step(number)
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )

test('the manual leads from a spreadsheet to the markup that it states', async ({ app }) => {
  const { page } = app
  const dialog = page.getByRole('dialog')

  await goTo(page, 'Portfolios')
  await press(page, 'New portfolio')
  await fillIn(dialog, Object.fromEntries(rowsOf(1)))
  await press(dialog, 'Create')

  await expect(tenderGrid(page)).toBeVisible()
  await pasteRows(app, rowsOf(2))
  await expect(page.getByText('3 open tenders, $5,070,000')).toBeVisible()
  await expect(page.getByRole('alert')).toHaveCount(0)

  await goTo(page, 'Firm')
  await press(page, 'Add job')
  await fillIn(dialog, Object.fromEntries(rowsOf(3)))
  await press(dialog, 'Done')

  await openTender(page, 0)
  await fillIn(dialog, Object.fromEntries(rowsOf(4)))
  await press(dialog, 'Done')

  await goTo(page, 'Next bid')

  await expect(page.getByRole('main')).toContainText(
    `Markup on cost${/markup of \*\*([\d.]+%)/.exec(step(5))[1]}`,
  )
  expect((await savedPortfolio(app)).committed[0].work[0].hours).toEqual([2000, 2000, 2000])
})
