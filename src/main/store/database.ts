import Sqlite, { type Database } from 'better-sqlite3'
import { migrate, versionOf } from './migrate'

/** Opens the file as it is, or creates it. */
export function connect(path: string): Database {
  const db = new Sqlite(path)
  try {
    db.pragma('journal_mode = WAL')
    db.pragma('synchronous = FULL')
    // Without this, macOS reports a write as done while it is still in the drive's cache.
    db.pragma('fullfsync = ON')
    db.pragma('foreign_keys = ON')
    // The first read creates the log, and so shows at once whether the folder can be written.
    versionOf(db)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

/** Opens the file and brings it to today's schema. */
export function openDatabase(path: string): Database {
  const db = connect(path)
  try {
    migrate(db)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}
