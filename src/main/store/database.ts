import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { codeOf } from '../failure'
import { migrate, versionOf } from './migrate'
import { isOnShare } from './network-share'

/** How long to wait for another connection's lock. Only on a share do readers and the writer wait for each other. */
const LOCK_WAIT_MS = { local: 5000, share: 30_000 }

/** Closes the connection if `prepare` fails. */
function prepared(db: Database, prepare: (db: Database) => unknown): Database {
  try {
    prepare(db)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

/**
 * Makes the database one file with a rollback journal. Call it before the connection's first read.
 * A write-ahead log needs shared memory, which a share cannot give, unless the file is locked exclusively:
 * https://www.sqlite.org/wal.html#noshm
 */
export function leaveWriteAheadLog(db: Database): void {
  db.pragma('locking_mode = EXCLUSIVE')
  db.pragma('journal_mode = DELETE')
  // The lock goes with the next read.
  db.pragma('locking_mode = NORMAL')
}

/** Opens the file as it is, or creates it. On a network share it does without the write-ahead log. */
export function connect(path: string): Database {
  const onShare = isOnShare(path)
  return prepared(new Sqlite(path, { timeout: LOCK_WAIT_MS[onShare ? 'share' : 'local'] }), (db) => {
    if (onShare) {
      leaveWriteAheadLog(db)
      // A commit is the removal of the journal, which only EXTRA waits for.
      db.pragma('synchronous = EXTRA')
      // A large write stays in memory until its commit, so that others can read meanwhile.
      db.pragma('cache_spill = OFF')
    } else {
      db.pragma('journal_mode = WAL')
      db.pragma('synchronous = FULL')
    }
    // Without this, macOS reports a write as done while it is still in the drive's cache.
    db.pragma('fullfsync = ON')
    db.pragma('foreign_keys = ON')
    // The first read creates the log, and so shows at once whether the folder can be written.
    versionOf(db)
  })
}

/** The file with its write-ahead log, by way of a copy on the local disk. A reader cannot lock the file itself exclusively. */
function readIntoMemory(path: string): Database {
  const folder = mkdtempSync(join(tmpdir(), 'bidpath-'))
  const copyPath = join(folder, 'copy.sqlite')
  try {
    for (const suffix of ['', '-wal'].filter((suffix) => existsSync(path + suffix))) {
      // Not `copyFile`, which would keep a read-only file read-only.
      writeFileSync(copyPath + suffix, readFileSync(path + suffix))
    }
    const copy = prepared(new Sqlite(copyPath), leaveWriteAheadLog)
    try {
      return new Sqlite(copy.serialize(), { readonly: true })
    } finally {
      copy.close()
    }
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** Opens the data file or a backup, and cannot change it. */
export function connectToRead(path: string): Database {
  const onShare = isOnShare(path)
  const timeout = LOCK_WAIT_MS[onShare ? 'share' : 'local']
  try {
    return prepared(new Sqlite(path, { readonly: true, timeout }), versionOf)
  } catch (error) {
    // A file that was moved to the share, or copied there by hand, still asks for its write-ahead log.
    const needsLog = onShare && /^SQLITE_(CANTOPEN|IOERR_SHM)/.test(codeOf(error)) && existsSync(path)
    if (needsLog) return readIntoMemory(path)
    throw error
  }
}

/** Opens the file and brings it to today's schema. */
export const openDatabase = (path: string): Database => prepared(connect(path), migrate)
