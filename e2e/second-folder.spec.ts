import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from './support/fixture'
import { canMountHanging, withHangingFolder } from './support/mounts'
import { expectCapacity, expectPlanned, setCapacity } from './support/sample'

const DAY_MS = 24 * 3_600_000

const preferencesPath = (app) => join(app.userData, 'preferences.json')
const stored = (app) => JSON.parse(readFileSync(preferencesPath(app), 'utf8')).secondBackups

function remember(app, secondBackups) {
  mkdirSync(app.userData, { recursive: true })
  writeFileSync(preferencesPath(app), JSON.stringify({ secondBackups }))
}

const backupsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.sqlite'))
    .sort()

const localBackups = (app) => backupsIn(join(dirname(app.dataFile), 'backups'))

async function choose(app, chosen) {
  await app.willAnswer('Choose a folder…')
  await app.willOpen(chosen)
  await app.clickMenu('second-folder')
}

/** Answers with the folder that the app made on the share. */
async function useShare(app) {
  const share = join(app.folder, 'Sauvegardes été')
  mkdirSync(share)
  await expectPlanned(app.page)
  await choose(app, share)
  await app.expectMessage('Backups now go to a second folder too')
  return join(share, readdirSync(share)[0])
}

/** A quit waits only briefly for the last copy, so on a busy machine it is the next launch that makes it. */
async function restartUntilCopied(app, folder) {
  await app.restart()
  await expect.poll(() => backupsIn(folder)).toEqual(localBackups(app))
}

test('the second folder gets the backups, and brings the data back when the first is lost', async ({
  app,
}) => {
  const folder = await useShare(app)
  expect(backupsIn(folder)).toContain(localBackups(app).at(-1))
  await setCapacity(app.page, '2,222')
  await restartUntilCopied(app, folder)
  await app.quit()

  rmSync(dirname(app.dataFile), { recursive: true })
  await app.launch({ waitForPage: false })
  expect((await app.expectMessage('data file is missing')).detail).toContain(folder)
  await app.willOpen(join(folder, backupsIn(folder).at(-1)))
  await app.willAnswer('Choose a backup…')
  await app.waitForPage()
  await expectCapacity(app.page, '2,222')
  expect((await app.dialogsShown()).at(-1)).toMatchObject({ kind: 'open', defaultPath: folder })
})

test('a backup is restored from the second folder, and giving the folder up leaves its backups', async ({
  app,
}) => {
  await setCapacity(app.page, '1,111')
  const folder = await useShare(app)
  const backup = join(folder, backupsIn(folder).at(-1))
  await setCapacity(app.page, '2,222')

  await app.willAnswer('Restore from it…')
  await app.willOpen(backup)
  await app.restoreBy('second-folder')
  await expectCapacity(app.page, '1,111')

  await app.willAnswer('Stop using it')
  await app.clickMenu('second-folder')
  await expect.poll(() => stored(app)).toEqual({})
  expect(existsSync(backup)).toBe(true)
})

test('a folder that cannot take a backup, or is with the data, is refused', async ({ app }) => {
  await expectPlanned(app.page)
  await choose(app, dirname(app.dataFile))
  expect((await app.expectMessage('was not changed')).detail).toContain('with the data itself')

  const notAFolder = join(app.folder, 'letter.txt')
  writeFileSync(notAFolder, '')
  await choose(app, notAFolder)
  await expect
    .poll(async () => (await app.dialogsShown()).at(-1).detail)
    .toMatch(/no longer there|A file stands/)
  await app.quit()
  expect(stored(app)).toBeUndefined()
})

test('a folder long out of reach gives a notice, and catches up when it is back', async ({ app }) => {
  const folder = await useShare(app)
  await app.quit()
  renameSync(folder, `${folder} away`)
  remember(app, { folder, reachedAt: Date.now() - 10 * DAY_MS })

  await app.launch()
  await expect(app.page.getByText('No backup has reached your second backup folder since')).toBeVisible()
  await setCapacity(app.page, '2,222')
  await app.screenshot('second-folder-notice')
  expect(existsSync(folder)).toBe(false)

  renameSync(`${folder} away`, folder)
  await restartUntilCopied(app, folder)
  await expect.poll(() => Date.now() - stored(app).reachedAt).toBeLessThan(DAY_MS)
})

test('a share that hangs holds up neither work, nor a backup, nor the quit', async ({ app }) => {
  test.skip(!canMountHanging(), 'Needs Linux, with mount namespaces and FUSE allowed.')
  await app.quit()
  const share = join(app.folder, 'share')
  mkdirSync(share)
  remember(app, { folder: join(share, 'backups'), reachedAt: Date.now() })
  await app.launch(withHangingFolder(share))

  const copiers = () =>
    app.electron.evaluate(({ app }) => app.getAppMetrics().filter(({ name }) => name === 'Bidpath backups'))
  await expect.poll(copiers).toHaveLength(1)
  const [{ pid }] = await copiers()
  await setCapacity(app.page, '2,222')
  await app.willSave('mine.sqlite')
  await app.clickMenu('back-up')
  await app.expectMessage('The backup is saved')

  const before = localBackups(app).length
  await app.quit()
  await app.exited
  expect(localBackups(app)).toHaveLength(before + 1)
  // A process that has ended but is not yet reaped has an empty command line.
  const commandOf = (id) => (existsSync(`/proc/${id}`) ? readFileSync(`/proc/${id}/cmdline`, 'utf8') : '')
  await expect.poll(() => commandOf(pid)).toBe('')
})
