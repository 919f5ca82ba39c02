import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { backupName, backupsAmong, expiredBackups } from '../../src/main/store/backup-names'
import { inspect } from '../../src/main/store/inspect'
import { LATEST_VERSION } from '../../src/main/store/migrate'
import { add, namesIn, opened, overwrite, storeWith } from './stores'

const HOUR = 3_600_000

function namesInFile(path) {
  const db = new Sqlite(path, { readonly: true })
  const names = namesIn(db)
  db.close()
  return names
}

const newest = ({ file: { backups } }) => backups.pathOf(backups.list()[0])

test('a backup is one file, holds what is still in the log, and is made only after a change', async () => {
  const store = await storeWith('In the log')
  expect(readFileSync(store.file.path).includes('In the log')).toBe(false)
  await store.backUpIfDue()
  await store.backUpIfDue()
  expect(namesInFile(newest(store))).toEqual(['In the log'])
  expect(readdirSync(store.file.backups.folder)).toHaveLength(1)
})

test('rotation keeps the latest, one a day and one a month, and never the user’s own files', () => {
  const hourly = Array.from(
    { length: 24 * 500 },
    (_, hours) => new Date(Date.UTC(2027, 5, 30, 23) - hours * HOUR),
  )
  const upgrade = backupName(new Date(Date.UTC(2020, 0, 1)), 'before-upgrade')
  const backups = backupsAmong([
    ...hourly.map((time) => backupName(time, 'automatic')),
    upgrade,
    'mine.sqlite',
  ])
  const expired = new Set(expiredBackups(backups))
  const kept = backups.filter((backup) => !expired.has(backup)).map(({ name }) => name)
  // The newest backup stands for its day and its month too.
  expect(kept).toHaveLength(8 + 13 + 11 + 1)
  expect(kept).toContain('2027-06-17T23-00-00.000Z-automatic.sqlite')
  expect(kept).toContain('2026-07-31T23-00-00.000Z-automatic.sqlite')
  expect(kept).toContain(upgrade)
  expect(backups.map(({ name }) => name)).not.toContain('mine.sqlite')
})

test('old backups leave the folder', async () => {
  const store = await storeWith()
  for (let n = 0; n < 7; n++) await store.file.backups.add(store.db, 'before-restore')
  expect(readdirSync(store.file.backups.folder)).toHaveLength(5)
})

test('a restore can be undone, and the store goes on working', async () => {
  const store = await storeWith('Old')
  await store.backUpIfDue()
  add(store, 'New')
  await store.restore(newest(store))
  expect(namesIn(store.db)).toEqual(['Old'])
  await store.restore(newest(store))
  add(store, 'Newer')
  expect(namesIn(store.db)).toEqual(['New', 'Newer', 'Old'])
  expect(readdirSync(store.file.folder).filter((name) => !name.startsWith('bidpath.sqlite'))).toEqual([
    'backups',
  ])
})

test('a restore that fails changes nothing', async () => {
  const store = await storeWith('Kept')
  const text = join(store.file.folder, 'letter.txt')
  writeFileSync(text, 'Dear Sir, '.repeat(500))
  await expect(store.restore(text)).rejects.toThrow()
  add(store, 'More')
  expect(namesIn(store.db)).toEqual(['Kept', 'More'])
})

const middleOfDocument = (path) => readFileSync(path).lastIndexOf('"estimateError"')

const DAMAGE = {
  empty: (path) => truncateSync(path),
  'cut off': (path) => truncateSync(path, statSync(path).size - 5000),
  'without its header': (path) => overwrite(path, 0, Buffer.alloc(100, 7)),
  'with a page wiped': (path) => overwrite(path, 4096, Buffer.alloc(4096)),
  'with a hole in a portfolio': (path) => overwrite(path, middleOfDocument(path), Buffer.from('{{{{')),
}

test.each(Object.keys(DAMAGE))('a file that is %s is found damaged, and left as it was', async (kind) => {
  const store = await storeWith('One')
  await store.close()
  const { path } = store.file
  expect(inspect(path)).toBe('good')
  DAMAGE[kind](path)
  const before = readFileSync(path)
  expect(inspect(path)).toBe('damaged')
  expect(readFileSync(join(await store.file.setAside(), 'bidpath.sqlite')).equals(before)).toBe(true)
})

test('a newer version is seen even while it is only in the log', async () => {
  const store = await storeWith()
  store.db.pragma(`user_version = ${LATEST_VERSION + 1}`)
  const copy = join(store.file.folder, 'copy.sqlite')
  await store.file.copyUnopened(copy)
  expect(inspect(copy)).toBe('newer')
})

test('damaged data is not backed up, and a restore sets it aside', async () => {
  const first = await storeWith('Good')
  await first.backUpIfDue()
  await first.close()
  DAMAGE['with a hole in a portfolio'](first.file.path)

  const store = await opened(first.file)
  add(store, 'Later')
  await expect(store.backUpIfDue()).rejects.toMatchObject({ code: 'SQLITE_CORRUPT' })
  expect(readdirSync(store.file.backups.folder)).toHaveLength(1)
  await store.restore(newest(store))
  expect(namesIn(store.db)).toEqual(['Good'])
  const aside = readdirSync(store.file.folder).find((name) => name.startsWith('set-aside'))
  expect(namesInFile(join(store.file.folder, aside, 'bidpath.sqlite'))).toEqual(['Good', 'Later'])
})

test('the newest good backup is not a damaged one', async () => {
  const store = await storeWith('First')
  await store.backUpIfDue()
  add(store, 'Second')
  await store.backUpIfDue()
  DAMAGE['cut off'](newest(store))
  const { backups } = store.file
  expect(namesInFile(backups.pathOf(backups.newestGood()))).toEqual(['First'])
})
