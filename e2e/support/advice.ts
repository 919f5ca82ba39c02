import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import type { App } from './app'

export const readSample = (key: string) =>
  JSON.parse(readFileSync(join(import.meta.dirname, '../../resources/samples', `${key}.json`), 'utf8'))

export const dollars = (sum: number) =>
  sum.toLocaleString('en-US', { style: 'currency', currency: 'USD', maximumFractionDigits: 0 })

export const percent = (share: number, decimals = 1) => `${(share * 100).toFixed(decimals)}%`

export const rowOf = (app: App, table: string, header: string) =>
  app.page
    .getByRole('table', { name: table })
    .getByRole('row')
    .filter({ has: app.page.getByRole('rowheader', { name: header }) })

export const region = (app: App, name: string) => app.page.getByRole('region', { name, exact: true })

/** Does `action`, saves under `name`, and answers with the file's path. */
export async function savedBy(app: App, name: string, action: () => Promise<unknown>) {
  const path = await app.willSave(name)
  await action()
  await expect(app.page.getByText(`Saved ${name}`)).toBeVisible({ timeout: 120_000 })
  expect(existsSync(path)).toBe(true)
  return path
}

export const pageCount = (pdf: string) => readFileSync(pdf, 'latin1').match(/\/Type \/Page\b/g)?.length

/** Reading a PDF's text takes Poppler. Without it the check is left out, and the test's report says so. */
export function expectPdfText(pdf: string, phrases: string[]) {
  const { stdout, error } = spawnSync('pdftotext', ['-raw', pdf, '-'], { encoding: 'utf8' })
  if (error)
    return void test
      .info()
      .annotations.push({ type: 'notice', description: 'No pdftotext: text not checked' })
  for (const phrase of phrases) expect(stdout.replace(/\s+/g, '')).toContain(phrase.replace(/\s+/g, ''))
}
