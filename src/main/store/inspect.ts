import { closeSync, openSync, readSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { codeOf } from '../failure'
import { connectToRead } from './database'
import { APPLICATION_ID, LATEST_VERSION, versionOf } from './migrate'

/** A file that is not a Bidpath database at all counts as damaged. */
export type Condition = 'good' | 'damaged' | 'newer'

/** https://www.sqlite.org/fileformat.html#the_database_header */
function headerOf(path: string) {
  const header = Buffer.alloc(100)
  const file = openSync(path, 'r')
  try {
    readSync(file, header)
  } finally {
    closeSync(file)
  }
  return {
    isOurs:
      header.toString('latin1', 0, 16) === 'SQLite format 3\0' && header.readInt32BE(68) === APPLICATION_ID,
    version: header.readInt32BE(60),
  }
}

/** SQLite checks its own structure, but not what a long text holds. */
const BROKEN_DOCUMENTS = `
  SELECT 1 FROM portfolios WHERE NOT json_valid(document)
  UNION ALL SELECT 1 FROM versions WHERE NOT json_valid(document)`

/** SQLite gives its plain `ERROR` for a table that is missing. */
const showsDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(codeOf(error))

export function conditionOf(db: Database): Condition {
  try {
    if (versionOf(db) > LATEST_VERSION) return 'newer'
    const whole =
      db.pragma('quick_check(1)', { simple: true }) === 'ok' && !db.prepare(BROKEN_DOCUMENTS).get()
    return whole ? 'good' : 'damaged'
  } catch (error) {
    if (showsDamage(error)) return 'damaged'
    throw error
  }
}

/**
 * Never changes the file. Throws if it cannot be read, which says nothing of its condition.
 * Not for a file that this process has open: closing it here would drop SQLite's locks on it.
 */
export function inspect(path: string): Condition {
  // First without SQLite, which takes an empty file for a new database and deletes its log.
  const { isOurs, version } = headerOf(path)
  if (!isOurs) return 'damaged'
  if (version > LATEST_VERSION) return 'newer'
  let db: Database | undefined
  try {
    db = connectToRead(path)
    return conditionOf(db)
  } catch (error) {
    if (showsDamage(error)) return 'damaged'
    throw error
  } finally {
    db?.close()
  }
}
