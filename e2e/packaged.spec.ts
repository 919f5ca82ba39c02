import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { chromium } from '@playwright/test'
import { sandboxArguments } from '../scripts/runtime/electron.js'
import { tabulation } from '../test/importing/pdf-writer'
import { drop } from './support/drop'
import { expect, test } from './support/fixture'
import { goTo } from './support/forms'
import { expectCapacity, expectPlanned, setCapacity } from './support/sample'

test.skip(process.platform !== 'linux', 'Only the Linux app is packaged as a test.')

/** The fuses shut the inspector that Playwright uses for Electron, so this attaches to the window alone. */
async function launch(executable, folder) {
  const args = [
    ...sandboxArguments(),
    `--user-data-dir=${join(folder, 'user-data')}`,
    '--remote-debugging-port=0',
  ]
  const child = spawn(executable, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  let printed = ''
  child.stderr.on('data', (text) => (printed += text))
  const stop = async () => {
    child.kill()
    await exited
  }
  try {
    await expect.poll(() => printed).toMatch(/ws:\/\/\S+\s/)
    const [context] = (await chromium.connectOverCDP(/ws:\/\/\S+/.exec(printed)[0])).contexts()
    return { page: context.pages()[0] ?? (await context.waitForEvent('page')), stop }
  } catch (error) {
    await stop()
    throw error
  }
}

test('the packaged app plans, reads a PDF, saves and restarts outside the checkout', async ({
  closedApp: { folder },
}) => {
  test.slow()
  execFileSync(process.execPath, ['scripts/package-for-test.js', folder], { stdio: 'pipe' })
  const unpacked = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('-unpacked')),
  )
  const executable = join(unpacked, 'bidpath')

  const fuses = await getCurrentFuseWire(executable)
  const isOn = (name) => String.fromCharCode(fuses[FuseV1Options[name]]) === '1'
  expect(
    ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments'].filter(isOn),
  ).toEqual([])
  expect(isOn('OnlyLoadAppFromAsar')).toBe(true)
  expect(readdirSync(join(unpacked, 'resources/samples'))).toContain('contractor.json')
  expect(readFileSync(join(unpacked, 'resources/licences/window.md'), 'utf8')).toContain('chart.js')

  const first = await launch(executable, folder)
  try {
    await expectPlanned(first.page)
    await setCapacity(first.page, '4,321')
    // The utility process reads the history itself, and so needs the native module too.
    const summary = await first.page.evaluate(() =>
      window.bidpath.invoke(-1, 'history.summary', { filter: {} }),
    )
    expect(summary).toMatchObject({ ok: true })
  } finally {
    await first.stop()
  }

  const second = await launch(executable, folder)
  try {
    await expectCapacity(second.page, '4,321')
    await expectPlanned(second.page)
    writeFileSync(join(folder, 'tab.pdf'), await tabulation(3))
    await goTo(second.page, 'Rivals')
    await drop(second.page, join(folder, 'tab.pdf'))
    await expect(second.page.getByRole('table', { name: 'Bids' })).toContainText(
      /26-3.*Harrow Civil.*300,000/,
    )
  } finally {
    await second.stop()
  }
})
