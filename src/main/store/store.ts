import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { codeOf, FailureError } from '../failure'
import { copyDatabase } from './backups'
import type { DataFile } from './data-file'
import { connect } from './database'
import { LATEST_VERSION, migrate, versionOf } from './migrate'

/** The open database. It emits `removed` when a write finds its file gone. */
export class Store extends EventEmitter<{ removed: [] }> {
  private identity: string
  private changed = false
  private copying: Promise<unknown> = Promise.resolve()

  /** `db` is for reading. A restore replaces it, so never keep it. */
  private constructor(
    readonly file: DataFile,
    public db: Database,
  ) {
    super()
    this.identity = file.identity()
  }

  /** For a file that `inspect` has found good. */
  static async open(file: DataFile): Promise<Store> {
    const db = connect(file.path)
    try {
      for (let next = versionOf(db) + 1; next <= LATEST_VERSION; next++) {
        await file.backups.add(db, 'before-upgrade')
        migrate(db, next)
      }
      return new Store(file, db)
    } catch (error) {
      db.close()
      throw error
    }
  }

  /** One user action: a transaction, on the disk by the time this returns. */
  write<Result>(action: (db: Database) => Result): Result {
    // SQLite would go on writing to a removed file, and all of it would vanish at the quit.
    if (this.isRemoved()) {
      this.emit('removed')
      throw new FailureError('storage', 'The data file was moved or removed while Bidpath was open.')
    }
    const result = this.db.transaction(action).immediate(this.db)
    this.changed = true
    return result
  }

  /** Backs up if anything has changed, or the newest backup is older than `mostAgeMs`. */
  backUpIfDue(mostAgeMs = Infinity): Promise<void> {
    return this.inTurn(async () => {
      const age = Date.now() - (this.file.backups.list()[0]?.time.getTime() ?? 0)
      if (!this.changed && age <= mostAgeMs && !this.isRemoved()) return
      await this.file.backups.add(this.db, 'automatic')
      this.changed = false
    })
  }

  copyTo(path: string): Promise<void> {
    return this.inTurn(() => copyDatabase(this.db, path))
  }

  /** Takes a good backup in place of the data, which is first backed up or, if it is damaged, set aside. */
  restore(backupPath: string): Promise<void> {
    return this.inTurn(() =>
      this.replace(backupPath, async () => {
        try {
          await this.file.backups.add(this.db, 'before-restore')
          return !this.isRemoved()
        } catch (error) {
          if (/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))) return false
          throw error
        }
      }),
    )
  }

  /** Writes a removed file again, from the connection that still holds it. */
  putBack(): Promise<void> {
    return this.inTurn(async () =>
      this.replace(await this.file.backups.add(this.db, 'automatic'), async () => false),
    )
  }

  close(): Promise<unknown> {
    return this.inTurn(async () => this.db.close())
  }

  private isRemoved(): boolean {
    return this.file.identity() !== this.identity
  }

  /** What is at the file's path is set aside, unless `secure` answers that a backup holds it. */
  private async replace(backupPath: string, secure: () => Promise<boolean>): Promise<void> {
    try {
      await this.file.restore(backupPath, async () => {
        const isSecured = await secure()
        this.db.close()
        // A log that outlives the close would be replayed into the new file.
        if (!isSecured || existsSync(`${this.file.path}-wal`)) this.file.setAside()
      })
    } finally {
      if (!this.db.open && this.file.exists()) {
        this.db = connect(this.file.path)
        this.identity = this.file.identity()
        this.changed = true
      }
    }
  }

  /** Copies take many turns of the event loop, and none may find the connection closed under it. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.copying.then(work)
    this.copying = result.catch(() => undefined)
    return result
  }
}
