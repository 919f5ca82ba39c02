import { expect, type Locator, type Page } from '@playwright/test'
import type { App } from './app'

export const goTo = (page: Page, screen: string) =>
  page.getByRole('navigation').getByRole('button', { name: screen, exact: true }).click()

export const press = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true }).click()

export const field = (within: Page | Locator, label: string) =>
  within.getByRole('textbox', { name: label, exact: true })

export const choose = (within: Page | Locator, label: string, option: string) =>
  within.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option })

/** Types each value into the field with that label, and leaves the field. */
export async function fillIn(within: Page | Locator, values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) {
    await field(within, label).fill(String(value))
    await field(within, label).blur()
  }
}

export const tenderGrid = (page: Page) => page.getByRole('grid', { name: 'Tenders' })

/** Rows and columns count from 0. */
export const cell = (page: Page, row: number, col: number) =>
  tenderGrid(page)
    .locator(`[aria-rowindex="${row + 2}"]`)
    .getByRole('gridcell')
    .nth(col)

export async function openTender(page: Page, row: number) {
  await goTo(page, 'Pipeline')
  await cell(page, row, 0).click()
  await press(page, 'Open tender')
  return page.getByRole('dialog', { name: /^Tender:/ })
}

/** Through the system's clipboard, as a spreadsheet would leave it. */
export async function pasteRows(app: App, rows: (string | number)[][]) {
  const text = rows.map((row) => `${row.join('\t')}\r\n`).join('')
  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)
  await app.page.keyboard.press('ControlOrMeta+V')
}

/** The open portfolio as the database has it, once the window says that it is saved. */
export async function savedPortfolio(app: App) {
  await expect(app.page.getByRole('status', { name: 'Save state', includeHidden: true })).toHaveText('Saved')
  const { settings } = await app.call('app.startup')
  return (await app.call('portfolios.open', { id: settings.lastPortfolio })).portfolio
}

/** The markup that the grid shows for a row, in percent, once the plan has caught up with the last edit. */
export async function plannedMarkup(page: Page, row: number) {
  await goTo(page, 'Pipeline')
  const shown = tenderGrid(page)
    .locator(`[aria-rowindex="${row + 2}"] [aria-readonly]`)
    .first()
  await expect(shown).toHaveText(/%/)
  return parseFloat(await shown.innerText())
}
