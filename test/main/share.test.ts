// A share cannot give SQLite the shared memory of a write-ahead log. Here a broken link stands in that file's place.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test, vi } from 'vitest'
import { copyDatabase } from '../../src/main/store/backups'
import { DataFile } from '../../src/main/store/data-file'
import { inspect } from '../../src/main/store/inspect'
import { scratchFolder } from './scratch-folder'
import { add, namesIn, opened, storeWith } from './stores'

vi.mock('../../src/main/store/network-share', () => ({ isOnShare: (path) => path.includes('on-share') }))

const denySharedMemory = (path) => symlinkSync('/nowhere/shm', `${path}-shm`)

function dataFileOnShare() {
  const file = new DataFile(join(scratchFolder(), 'on-share', 'data'))
  mkdirSync(file.folder, { recursive: true })
  return file
}

/** As when a user's data is copied to a share, with or without the edits that a crash left in its log. */
async function movedToShare({ withLog }) {
  const local = await storeWith('Before')
  if (!withLog) await local.close()
  const file = dataFileOnShare()
  await local.file.copyUnopened(file.path)
  denySharedMemory(file.path)
  return file
}

describe.skipIf(process.platform === 'win32')('without shared memory', () => {
  test('SQLite alone cannot read a file that has a write-ahead log', async () => {
    const db = new Sqlite((await movedToShare({ withLog: false })).path)
    expect(() => namesIn(db)).toThrow('unable to open')
    db.close()
  })

  test('a backup is made, and is sound', async () => {
    const { db } = await storeWith('Kept')
    const path = join(scratchFolder(), 'backup.sqlite')
    const backup = (partPath) => db.backup(partPath).then(() => denySharedMemory(partPath))
    await copyDatabase({ backup }, path)
    denySharedMemory(path)
    expect(inspect(path)).toBe('good')
  })

  test.each([false, true])('data that was moved there (with its log: %s) opens whole', async (withLog) => {
    const file = await movedToShare({ withLog })
    file.recover()
    expect(inspect(file.path)).toBe('good')
    const store = await opened(file)
    add(store, 'After')
    expect(namesIn(store.db)).toEqual(['After', 'Before'])
    expect(store.db.pragma('journal_mode', { simple: true })).toBe('delete')
  })

  test('a copy that was made there by hand is restored, and left as it was', async () => {
    const { path } = await movedToShare({ withLog: true })
    const before = readFileSync(path)
    const store = await storeWith('Today')
    await store.restore(path)
    expect(namesIn(store.db)).toEqual(['Before'])
    expect(readFileSync(path).equals(before)).toBe(true)
  })

  test('a write that a crash left half done is undone at the next launch', async () => {
    const store = await opened(await movedToShare({ withLog: false }))
    const crashed = dataFileOnShare()
    store.db.exec('PRAGMA cache_spill = 1; PRAGMA cache_size = 1; BEGIN')
    store.db.exec("UPDATE portfolios SET name = 'Half', document = json_quote(hex(zeroblob(500000)))")
    for (const suffix of ['', '-journal']) copyFileSync(store.file.path + suffix, crashed.path + suffix)
    expect(() => inspect(crashed.path)).toThrow()

    crashed.recover()
    expect(inspect(crashed.path)).toBe('good')
    expect(readdirSync(crashed.folder)).toEqual(['bidpath.sqlite'])
    expect(namesIn((await opened(crashed)).db)).toEqual(['Before'])
  })

  test('while the share is away no write is acknowledged, and saving goes on once it is back', async () => {
    const store = await opened(await movedToShare({ withLog: false }))
    const share = dirname(store.file.folder)
    renameSync(share, `${share} away`)
    expect(() => add(store, 'Lost')).toThrow('out of reach')
    renameSync(`${share} away`, share)
    add(store, 'After')
    expect(namesIn(store.db)).toEqual(['After', 'Before'])
  })
})
