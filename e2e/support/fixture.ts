import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { App } from './app'

export { expect }

/** `app` is launched on an empty data folder. `closedApp` is the same one before its launch. */
export const test = base.extend<{ closedApp: App; app: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async closedApp({}, use, info) {
    const app = new App(mkdtempSync(join(tmpdir(), 'bidpath-e2e-')))
    await use(app)
    if (info.status !== info.expectedStatus) {
      await app.page?.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => {})
    }
    await app.kill()
    rmSync(app.folder, { recursive: true, force: true, maxRetries: 10 })
    expect(app.pageErrors, 'uncaught errors in the page').toEqual([])
  },
  async app({ closedApp }, use) {
    await closedApp.launch()
    await use(closedApp)
  },
})

export const casePath = (name: string) =>
  join(import.meta.dirname, '../../test/fixtures/cases', `${name}.json`)

export const readCase = (name: string) => JSON.parse(readFileSync(casePath(name), 'utf8'))
