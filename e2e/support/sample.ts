// One small edit of the first-run sample, for tests that are about what happens to an edit.
import { expect, type Page } from '@playwright/test'
import { field, goTo } from './forms'

export const planStatus = (page: Page) => page.getByRole('status', { name: 'Plan state' })

export const expectPlanned = (page: Page) =>
  expect(planStatus(page)).toContainText('Expected profit', { timeout: 60_000 })

export async function capacityField(page: Page) {
  await goTo(page, 'Firm')
  return field(page, 'Man-hours a month').first()
}

export async function setCapacity(page: Page, hours: string, state = 'Saved') {
  const capacity = await capacityField(page)
  await capacity.fill(hours)
  await capacity.blur()
  await expect(page.getByRole('status', { name: 'Save state' })).toHaveText(state)
}

export const expectCapacity = async (page: Page, hours: string) =>
  expect(await capacityField(page)).toHaveValue(hours)
