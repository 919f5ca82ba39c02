import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Database } from 'better-sqlite3'
import { codeOf, FailureError } from '../failure'
import { copyDatabase } from './backups'
import type { DataFile } from './data-file'
import { connect } from './database'
import { LATEST_VERSION, migrate, versionOf } from './migrate'
import { isOnShare } from './network-share'

/** The open database. It emits `removed` when a write finds its file gone. */
export class Store extends EventEmitter<{ removed: [] }> {
  private identity: string
  private changed = false
  private queue: Promise<unknown> = Promise.resolve()
  private otherWrite?: Promise<unknown>
  private readonly onShare: boolean
  /** A connection to a share dies with a break in the network, and stays dead when the share is back. */
  private mayBeDead = false

  /** `db` is for reading. A restore or a break in the network replaces it, so never keep it. */
  private constructor(
    readonly file: DataFile,
    public db: Database,
  ) {
    super()
    this.identity = file.identity()
    this.onShare = isOnShare(file.path)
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
    // SQLite would wait for the lock, and the window with it.
    if (this.otherWrite) throw new FailureError('storage', 'An import is being saved. Try again in a moment.')
    this.checkWritable()
    try {
      const result = this.db.transaction(action).immediate(this.db)
      this.changed = true
      return result
    } catch (error) {
      this.noteFailure(error)
      throw error
    }
  }

  /**
   * For a write too long for this thread. `work` has another one `connect` to the path, write one transaction and
   * close, and settles only when that thread is done with the file. No backup, restore or other write runs meanwhile.
   */
  writeElsewhere<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
    return this.inTurn(() => {
      this.checkWritable()
      this.changed = true
      const writing = work(this.file.path).finally(() => (this.otherWrite = undefined))
      this.otherWrite = writing.catch(() => undefined)
      return writing
    })
  }

  /** Resolves when no other thread is writing, so that `write` can be called. */
  async whenWritable(): Promise<void> {
    while (this.otherWrite) await this.otherWrite
  }

  /** Opens the file again if a break in the network may have killed the connection, and the share is back. */
  reconnectIfNeeded(): void {
    if (!this.mayBeDead || !this.db.open || !this.file.exists()) return
    const dead = this.db
    try {
      this.reopen()
      dead.close()
    } catch {
      // The next read or write reports the cause.
    }
  }

  /** Tells the store of an error that a read or a write of `db` gave. */
  noteFailure(error: unknown): void {
    if (this.onShare && /^SQLITE_(IOERR|CANTOPEN|READONLY_DBMOVED)/.test(codeOf(error))) this.mayBeDead = true
  }

  /** Backs up if anything has changed, or the newest backup is older than `mostAgeMs`. */
  backUpIfDue(mostAgeMs = Infinity): Promise<void> {
    return this.inTurn(async () => {
      const age = Date.now() - (this.file.backups.list()[0]?.time.getTime() ?? 0)
      if (!this.changed && age <= mostAgeMs && !this.isRemoved()) return
      this.reconnectIfNeeded()
      // Before the copy, so that an edit made as the copy ends is in the next one.
      this.changed = false
      try {
        await this.file.backups.add(this.db, 'automatic')
      } catch (error) {
        this.changed = true
        this.noteFailure(error)
        throw error
      }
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

  /** SQLite would go on writing to a removed file, and all of it would vanish at the quit. */
  private checkWritable(): void {
    if (this.onShare && !existsSync(dirname(this.file.folder))) {
      this.mayBeDead = true
      throw new FailureError('storage', 'The network folder that holds your data is out of reach.')
    }
    // A share that is mounted again may number its files anew.
    if (this.onShare && this.isRemoved()) this.mayBeDead = true
    this.reconnectIfNeeded()
    if (!this.isRemoved()) return
    this.emit('removed')
    throw new FailureError('storage', 'The data file was moved or removed while Bidpath was open.')
  }

  private reopen(): void {
    this.db = connect(this.file.path)
    this.identity = this.file.identity()
    this.mayBeDead = false
    this.changed = true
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
        if (!isSecured || this.file.hasLog()) await this.file.setAside()
      })
    } finally {
      if (!this.db.open && this.file.exists()) this.reopen()
    }
  }

  /** Copies take many turns of the event loop, and none may find the connection closed under it. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work)
    this.queue = result.catch(() => undefined)
    return result
  }
}
