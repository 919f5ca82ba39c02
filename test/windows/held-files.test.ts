import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { replaceWhole, writeWhole } from '../../src/files/write-whole'
import { failureOf } from '../../src/main/failure'
import { backupName } from '../../src/main/store/backup-names'
import { connect } from '../../src/main/store/database'
import { LATEST_VERSION, migrate, versionOf } from '../../src/main/store/migrate'
import { scratchFolder } from '../main/scratch-folder'
import { add, emptyDataFile, namesIn, opened, storeWith } from '../main/stores'
import { hold } from './hold'

const HELD = 'The file is open in another program, such as Excel. Close it there, and try again.'

const messageOf = (work) =>
  work.then(
    () => 'It worked',
    (error) => failureOf(error).message,
  )

function oldFile(name = 'Plan été.csv') {
  const path = join(scratchFolder(), name)
  writeFileSync(path, 'old')
  return path
}

const contentsBeside = (path) =>
  readdirSync(dirname(path)).map((name) => readFileSync(join(dirname(path), name), 'utf8'))

test('the tests’ folders have spaces and accents, and Windows refuses to rename over a held file', async () => {
  const path = oldFile()
  expect(dirname(path)).toContain('Zoë Müller')
  hold(path)
  await expect(rename(oldFile(), path)).rejects.toMatchObject({ code: 'EPERM' })
})

test.each([false, true])(
  'a file that stays held (readable: %s) is named as such, and kept',
  async (readable) => {
    const path = oldFile()
    const letGo = hold(path, { readable })
    expect(await messageOf(writeWhole(path, 'new'))).toBe(HELD)
    letGo()
    expect(contentsBeside(path)).toEqual(['old'])
  },
)

test.each(['the old file', 'the new file'])('a write waits while a scanner holds %s', async (held) => {
  const path = oldFile()
  await replaceWhole(path, async (partPath) => {
    writeFileSync(partPath, 'new')
    // On the clock that the write's own pauses use, so a busy machine cannot change which ends first.
    setTimeout(hold(held === 'the old file' ? path : partPath), 300)
  })
  expect(contentsBeside(path)).toEqual(['new'])
})

test('a folder in the way is not taken for a held file', async () => {
  const path = join(scratchFolder(), 'plan.csv')
  mkdirSync(path)
  expect(await messageOf(writeWhole(path, 'new'))).toBe('That is a folder, not a file.')
})

test('the command says that its export is open elsewhere, and writes it once it is closed', () => {
  const path = oldFile()
  const args = ['out/cli/bidpath.js', 'export', 'resources/samples/contractor.json', '--out', path]
  const exporting = () => spawnSync(process.execPath, args, { encoding: 'utf8' })
  const letGo = hold(path)
  expect(exporting()).toMatchObject({ status: 2, stderr: expect.stringContaining(HELD) })
  letGo()
  expect(exporting()).toMatchObject({ status: 0, stdout: expect.stringContaining('Plan été.csv') })
  expect(contentsBeside(path)).toEqual([expect.stringContaining('Markup on cost')])
})

/** Fills the folder with more backups than rotation keeps, and holds the oldest, which is the next to go. */
function holdExpiredBackup({ backups }, reason) {
  mkdirSync(backups.folder, { recursive: true })
  const paths = Array.from({ length: 10 }, (_, minute) =>
    backups.pathOf({ name: backupName(new Date(Date.UTC(2020, 0, 1, 0, minute)), reason) }),
  )
  for (const path of paths) writeFileSync(path, '')
  return { held: paths[0], free: paths[1], letGo: hold(paths[0]) }
}

test('an old backup that is held fails no new backup, and goes with the next', async () => {
  const store = await storeWith('First')
  const { held, free, letGo } = holdExpiredBackup(store.file, 'automatic')
  await store.backUpIfDue()
  expect(store.file.backups.newestGood()).toEqual(store.file.backups.list()[0])
  letGo()
  expect([existsSync(held), existsSync(free)]).toEqual([true, false])
  add(store, 'Second')
  await store.backUpIfDue()
  expect(existsSync(held)).toBe(false)
})

test('it fails no restore', async () => {
  const store = await storeWith('Old')
  const backup = await store.file.backups.add(store.db, 'automatic')
  add(store, 'New')
  holdExpiredBackup(store.file, 'before-restore')
  await store.restore(backup)
  expect(namesIn(store.db)).toEqual(['Old'])
})

test('it fails no upgrade', async () => {
  const file = emptyDataFile()
  holdExpiredBackup(file, 'before-upgrade')
  const old = connect(file.path)
  migrate(old, 1)
  old.close()
  expect(versionOf((await opened(file)).db)).toBe(LATEST_VERSION)
})

test('a restore over a data file that another program holds says so, and changes nothing', async () => {
  const store = await storeWith('Old')
  const backup = await store.file.backups.add(store.db, 'automatic')
  add(store, 'New')
  const letGo = hold(store.file.path, { readable: true })
  expect(await messageOf(store.restore(backup))).toBe(HELD)
  add(store, 'Newer')
  expect(namesIn(store.db)).toEqual(['New', 'Newer', 'Old'])
  letGo()
  await store.restore(backup)
  expect(namesIn(store.db)).toEqual(['Old'])
})

test('a read-only backup is restored as data that can be written', async () => {
  const store = await storeWith('Old')
  const backup = join(scratchFolder(), 'Sauvegarde été.sqlite')
  await store.copyTo(backup)
  chmodSync(backup, 0o444)
  await store.restore(backup)
  add(store, 'New')
  expect(namesIn(store.db)).toEqual(['New', 'Old'])
})
