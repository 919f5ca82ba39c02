import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test, vi } from 'vitest'
import { failureOf } from '../../src/main/failure'
import * as portfolios from '../../src/main/store/portfolios'
import { createVersion, listVersions, openVersion } from '../../src/main/store/versions'
import { add, named, namesIn, opened, storeWith } from './stores'

function failureFrom(action) {
  try {
    action()
  } catch (error) {
    return failureOf(error)
  }
}

test('the database is in WAL mode, fully synchronous, with foreign keys', async () => {
  const { db } = await storeWith()
  const settings = ['journal_mode', 'synchronous', 'foreign_keys'].map((name) =>
    db.pragma(name, { simple: true }),
  )
  expect(settings).toEqual(['wal', 2, 1])
})

test('an action that fails halfway leaves nothing behind', async () => {
  const store = await storeWith()
  const halfway = (db) => {
    portfolios.createPortfolio(db, named('Half'))
    portfolios.savePortfolio(db, 999, named('Nowhere'))
  }
  expect(() => store.write(halfway)).toThrow('no longer in the data file')
  expect(namesIn(store.db)).toEqual([])
})

test('any text is kept as it is, and copies get names of their own', async () => {
  const name = `Robert'); DROP TABLE portfolios; -- "Ø" 工事`
  const store = await storeWith()
  const id = add(store, name)
  portfolios.duplicatePortfolio(store.db, id)
  portfolios.duplicatePortfolio(store.db, id)
  expect(portfolios.openPortfolio(store.db, id).portfolio).toEqual(named(name))
  expect(namesIn(store.db)).toEqual([name, `${name} (copy 2)`, `${name} (copy)`])
})

test('a deleted portfolio waits in the bin, with its versions, until it is purged', async () => {
  const store = await storeWith()
  const { db } = store
  const id = add(store, 'Spring')
  const version = createVersion(db, id, 'Before', named('Earlier'))
  expect(() => portfolios.purgePortfolio(db, id)).toThrow('Only a portfolio in the bin')

  portfolios.binPortfolio(db, id)
  expect(portfolios.listPortfolios(db)[0].deletedAt).not.toBeNull()
  portfolios.unbinPortfolio(db, id)
  expect(portfolios.listPortfolios(db)[0].deletedAt).toBeNull()
  expect(openVersion(db, version.id).name).toBe('Earlier')

  portfolios.binPortfolio(db, id)
  portfolios.purgePortfolio(db, id)
  expect(listVersions(db, id)).toEqual([])
  expect(add(store, 'Next')).not.toBe(id)
})

test('a full disk is named, loses nothing, and is no obstacle once there is room', async () => {
  const store = await storeWith('Kept')
  store.db.pragma(`max_page_count = ${store.db.pragma('page_count', { simple: true })}`)
  expect(failureFrom(() => add(store, 'Large', 'wide-300'))).toMatchObject({
    kind: 'storage',
    message: 'The disk is full.',
  })
  store.db.pragma('max_page_count = 100000')
  add(store, 'Large', 'wide-300')
  expect(namesIn(store.db)).toEqual(['Kept', 'Large'])
})

describe.skipIf(process.platform === 'win32')('a file removed while open, which Windows prevents', () => {
  test.each([
    ['the file', (file) => rmSync(file.path)],
    ['its log', (file) => rmSync(`${file.path}-wal`)],
    ['the whole folder', (file) => rmSync(file.folder, { recursive: true })],
  ])('without %s, no write is acknowledged until it is put back', async (_what, remove) => {
    const store = await storeWith('Before')
    const noticed = vi.fn()
    store.on('removed', noticed)
    remove(store.file)
    expect(failureFrom(() => add(store, 'Lost'))).toMatchObject({
      kind: 'storage',
      message: expect.stringContaining('removed'),
    })
    expect(noticed).toHaveBeenCalledOnce()

    await store.putBack()
    add(store, 'After')
    await store.close()
    expect(namesIn((await opened(store.file)).db)).toEqual(['After', 'Before'])
  })

  test('another file in its place is set aside, not overwritten', async () => {
    const store = await storeWith('Before')
    rmSync(store.file.path)
    writeFileSync(store.file.path, 'theirs')
    await store.putBack()
    const aside = readdirSync(store.file.folder).find((name) => name.startsWith('set-aside'))
    expect(readdirSync(join(store.file.folder, aside))).toContain('bidpath.sqlite')
  })

  test('if it is never put back, the last backup still holds its data', async () => {
    const store = await storeWith('Before')
    rmSync(store.file.folder, { recursive: true })
    await store.backUpIfDue()
    const backup = new Sqlite(store.file.backups.pathOf(store.file.backups.newestGood()))
    expect(namesIn(backup)).toEqual(['Before'])
    backup.close()
  })
})
