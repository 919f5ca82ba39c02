import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { removeIfFree } from '../../files/held-files'
import { replaceWhole } from '../../files/write-whole'
import { backupName, backupsAmong, expiredBackups, type Backup, type BackupReason } from './backup-names'
import { leaveWriteAheadLog } from './database'
import { conditionOf, inspect } from './inspect'

/** Through SQLite's backup call, since a copy of the file would miss what is still in the write-ahead log. */
export function copyDatabase(db: Database, path: string): Promise<void> {
  return replaceWhole(path, async (partPath) => {
    await db.backup(partPath)
    const copy = new Sqlite(partPath)
    try {
      // One file, which opens even on a network share or a read-only drive.
      leaveWriteAheadLog(copy)
      // Checked, so that copies of a damaged file never push the good backups out.
      if (conditionOf(copy) !== 'good') throw new Sqlite.SqliteError('The copy is damaged', 'SQLITE_CORRUPT')
    } finally {
      copy.close()
    }
  })
}

/** The folder of rotating backups. */
export class Backups {
  constructor(readonly folder: string) {}

  /** Newest first. */
  list(): Backup[] {
    return backupsAmong(existsSync(this.folder) ? readdirSync(this.folder) : [])
  }

  pathOf({ name }: Pick<Backup, 'name'>): string {
    return join(this.folder, name)
  }

  newestGood(): Backup | undefined {
    return this.list().find((backup) => {
      try {
        return inspect(this.pathOf(backup)) === 'good'
      } catch {
        return false
      }
    })
  }

  /** Answers with the new backup's path. */
  async add(db: Database, reason: BackupReason): Promise<string> {
    // Later than the newest even if the clock was set back, or rotation would drop it at once.
    const time = new Date(Math.max(Date.now(), (this.list()[0]?.time.getTime() ?? 0) + 1))
    const path = this.pathOf({ name: backupName(time, reason) })
    mkdirSync(this.folder, { recursive: true, mode: 0o700 })
    await copyDatabase(db, path)
    await removeIfFree(expiredBackups(this.list()).map((backup) => this.pathOf(backup)))
    return path
  }
}
