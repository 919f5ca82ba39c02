import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import type { App } from './app'
import { goTo, press } from './forms'

export const openTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click()

export const row = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) })

export async function confirmImport(page: Page) {
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import \d/ })
    .click({ timeout: 120_000 })
  await expect(page.getByRole('dialog')).toBeHidden({ timeout: 120_000 })
}

export async function importResults(app: App, path: string) {
  await goTo(app.page, 'Rivals')
  await app.willOpen(path)
  await press(app.page, 'Import results…')
  await confirmImport(app.page)
}

/** Writes `rows` as a CSV file in the test's folder, and answers with its path. No cell may hold a comma. */
export function writeRows(app: App, name: string, rows: (string | number)[][]) {
  const path = join(app.folder, name)
  writeFileSync(path, rows.map((cells) => cells.join()).join('\n'))
  return path
}
