import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, test } from './support/fixture'
import { capacityField, expectCapacity, expectPlanned, setCapacity } from './support/sample'

test('a backup takes in the field being typed, is restored, and the restore is undone', async ({ app }) => {
  await (await capacityField(app.page)).fill('1,111')
  const backup = await app.willSave('mine.sqlite')
  await app.clickMenu('back-up')
  await app.expectMessage('The backup is saved')

  await setCapacity(app.page, '2,222')
  await app.willOpen(backup)
  await app.restoreBy('restore')
  await expectCapacity(app.page, '1,111')

  await app.restart()
  await app.restoreBy('undo-restore')
  await expectCapacity(app.page, '2,222')
})

test('a file that is no backup is not restored, and a backup never replaces the data file', async ({
  app,
}) => {
  await setCapacity(app.page, '2,222')
  const letter = join(app.folder, 'letter.sqlite')
  writeFileSync(letter, 'Dear Sir')
  await app.willOpen(letter)
  await app.clickMenu('restore')
  expect((await app.expectMessage('Nothing was restored')).detail).toContain('is not a Bidpath backup')

  await app.willSave('user-data/data/bidpath.sqlite')
  await app.clickMenu('back-up')
  expect((await app.expectMessage('The backup was not saved')).detail).toContain('the data file itself')
  await setCapacity(app.page, '3,333')
})

test('a damaged file is set aside, and the backup made at the last quit is offered', async ({ app }) => {
  await setCapacity(app.page, '2,222')
  await app.quit()
  const damaged = readFileSync(app.dataFile).fill(0xff, 4096, 20_000)
  writeFileSync(app.dataFile, damaged)

  await app.launch({ waitForPage: false })
  const { detail } = await app.expectMessage('data file is damaged')
  expect(detail).toMatch(/The newest good backup is from \d+ \w+ \d{4} at/)
  await app.willAnswer('Restore that backup')
  await app.waitForPage()
  await expectCapacity(app.page, '2,222')

  const folder = dirname(app.dataFile)
  const aside = readdirSync(folder).find((name) => name.startsWith('set-aside'))
  expect(detail).toContain(aside)
  expect(readFileSync(join(folder, aside, 'bidpath.sqlite')).equals(damaged)).toBe(true)
})

test('a missing file is never silently replaced by a new one', async ({ app }) => {
  await expectPlanned(app.page)
  await app.quit()
  rmSync(app.dataFile)
  await app.launch({ answers: ['Start afresh'] })
  await app.expectMessage('data file is missing')
  await expectPlanned(app.page)
})

test('data from a newer Bidpath is refused, untouched', async ({ app }) => {
  await app.quit()
  const db = new Sqlite(app.dataFile)
  db.pragma('user_version = 999')
  db.close()
  const state = () => [
    readdirSync(dirname(app.dataFile), { recursive: true }),
    readFileSync(app.dataFile, 'base64'),
  ]
  const before = state()

  await app.launch({ waitForPage: false })
  await app.expectMessage('from a newer Bidpath')
  await app.willAnswer('Quit')
  await app.exited
  expect(state()).toEqual(before)
})

test('data removed while open is not called saved, and can be put back', async ({ app }) => {
  test.skip(process.platform === 'win32', 'Windows does not let an open file be removed.')
  await setCapacity(app.page, '1,111')
  rmSync(dirname(app.dataFile), { recursive: true })
  await setCapacity(app.page, '2,222', 'Not saved')
  await expect(app.page.getByRole('alert')).toContainText('moved or removed')
  await app.expectMessage('moved or removed')
  await app.willAnswer('Put it back')
  await app.expectMessage('The data file is back')
  await expect(app.page.getByRole('status', { name: 'Save state' })).toHaveText('Saved')
  await app.restart()
  await expectCapacity(app.page, '2,222')
})
