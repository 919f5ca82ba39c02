import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from './support/fixture'
import { press } from './support/forms'
import { canMount, mounted } from './support/mounts'
import { expectCapacity, expectPlanned, setCapacity } from './support/sample'

test.skip(!canMount(), 'Needs Linux, with mount namespaces allowed.')

const readOnly = (folder) =>
  mounted(`mount --bind "${folder}" "${folder}" && mount -o remount,bind,ro "${folder}"`)

/** Only the app sees its disk, so it fills the disk itself. */
const setFull = (app, full) =>
  app.electron.evaluate(
    (_electron, { path, full }) => {
      const files = process.getBuiltinModule('node:fs')
      if (!full) return files.rmSync(path)
      try {
        files.writeFileSync(path, Buffer.alloc(8 << 20))
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error
      }
    },
    { path: join(dirname(app.dataFile), 'filler'), full },
  )

test('on a full disk the work can be saved elsewhere, and is saved once there is room', async ({
  closedApp: app,
}) => {
  const folder = dirname(app.dataFile)
  mkdirSync(folder, { recursive: true })
  await app.launch(mounted(`mount -t tmpfs -o size=4m tmpfs "${folder}"`))
  const { page } = app
  await expectPlanned(page)
  await setFull(app, true)
  await setCapacity(page, '2,222', 'Not saved')
  await expect(page.getByRole('alert')).toContainText('The disk is full')

  await app.willSave('user-data/data/no-room.json')
  await press(page, 'Save to a file…')
  await expect(page.getByText('"no-room.json" was not saved. The disk is full.')).toBeVisible()
  const rescued = await app.willSave('rescued.json')
  await press(page, 'Save to a file…')
  await expect(page.getByText('Exported to rescued.json')).toBeVisible()
  expect(JSON.parse(readFileSync(rescued, 'utf8')).crews[0].capacity).toBe(2222)

  await app.electron.evaluate(({ app }) => app.quit())
  await app.expectMessage('Your latest changes are not saved')
  await app.willAnswer('Go back')
  await setFull(app, false)
  await press(page, 'Try again')
  await expect(page.getByRole('status', { name: 'Save state' })).toHaveText('Saved')
})

test('a read-only folder is named, and the data can be copied out of it', async ({ app }) => {
  await setCapacity(app.page, '2,222')
  await app.quit()
  await app.launch({ ...readOnly(app.userData), waitForPage: false })
  expect((await app.expectMessage('cannot open its data')).detail).toContain('read-only')
  const copy = await app.willSave('copy.sqlite')
  await app.willAnswer('Save a copy elsewhere…')
  await expect
    .poll(async () => (await app.dialogsShown()).map(({ message }) => message))
    .toContain('Your data was copied.')
  await app.willAnswer('Quit')
  await app.exited

  await app.launch()
  await setCapacity(app.page, '3,333')
  await app.willOpen(copy)
  await app.restoreBy('restore')
  await expectCapacity(app.page, '2,222')
})

test('after a crash a read-only folder still opens, and an edit is not called saved', async ({ app }) => {
  await setCapacity(app.page, '2,222')
  await app.kill()
  await app.launch(readOnly(app.userData))
  await expectCapacity(app.page, '2,222')
  await setCapacity(app.page, '3,333', 'Not saved')
  await expect(app.page.getByRole('alert')).toContainText('read-only')
})

test('a disk that is full at the first launch is named', async ({ closedApp: app }) => {
  mkdirSync(app.userData)
  const full = `mount -t tmpfs -o size=64k tmpfs "${app.userData}" && head -c 65536 /dev/zero > "${app.userData}/filler"`
  await app.launch({ ...mounted(full), waitForPage: false })
  expect((await app.expectMessage('cannot open its data')).detail).toContain('The disk is full')
})
