import { mkdirSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { connect, openDatabase } from '../../src/main/store/database'
import { LATEST_VERSION, migrate, versionOf } from '../../src/main/store/migrate'
import { createPortfolio } from '../../src/main/store/portfolios'
import { emptyDataFile, named, namesIn, opened } from './stores'

const schemaOf = (db) => db.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all()

const olderVersions = Array.from({ length: LATEST_VERSION - 1 }, (_, at) => at + 1)

test.each(olderVersions)(
  'version %i is upgraded with its data, after a backup of each step',
  async (version) => {
    const file = emptyDataFile()
    mkdirSync(file.folder)
    const old = connect(file.path)
    migrate(old, version)
    createPortfolio(old, named('From before'))
    old.close()

    const { db } = await opened(file)
    expect(versionOf(db)).toBe(LATEST_VERSION)
    expect(schemaOf(db)).toEqual(schemaOf(openDatabase(':memory:')))
    expect(namesIn(db)).toEqual(['From before'])

    const backedUp = file.backups.list().map((backup) => {
      const copy = new Sqlite(file.backups.pathOf(backup))
      const found = versionOf(copy)
      copy.close()
      return found
    })
    expect(backedUp.reverse()).toEqual(olderVersions.slice(version - 1))
  },
)

test('a migration that fails halfway leaves the version and the tables as they were', () => {
  const db = connect(':memory:')
  db.exec('CREATE TABLE versions (in_the_way)')
  const before = schemaOf(db)
  expect(() => migrate(db)).toThrow('already exists')
  expect(versionOf(db)).toBe(0)
  expect(schemaOf(db)).toEqual(before)
})
