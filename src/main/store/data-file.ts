import { existsSync, mkdirSync, mkdtempSync, readdirSync, statSync } from 'node:fs'
import { rmdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { Database } from 'better-sqlite3'
import { removeIfFree, renameWhenFree } from '../../files/held-files'
import { copyWhole, isPartFile, replaceWhole } from '../../files/write-whole'
import { codeOf } from '../failure'
import { stampOf } from './backup-names'
import { Backups } from './backups'
import { connect, connectToRead, openDatabase } from './database'

const LOG = '-wal'
/** Takes the write-ahead log's place on a network share. */
const JOURNAL = '-journal'
const SUFFIXES = ['', LOG, JOURNAL, '-shm']

/** The database on the disk, with its backups. A new one is made beside it, and takes its place whole. */
export class DataFile {
  readonly path: string
  readonly backups: Backups

  constructor(readonly folder: string) {
    this.path = join(folder, 'bidpath.sqlite')
    this.backups = new Backups(join(folder, 'backups'))
  }

  exists(): boolean {
    return existsSync(this.path)
  }

  /** Differs once the file or its log has been removed or replaced. */
  identity(): string {
    const inode = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino
    return `${inode(this.path)} ${inode(this.path + LOG)}`
  }

  /** Whether a log or a journal is beside the file. SQLite would apply it to any file that took this one's place. */
  hasLog(): boolean {
    return [LOG, JOURNAL].some((suffix) => existsSync(this.path + suffix))
  }

  /** Undoes a write that a crash left half done on a share. Until then the file cannot even be inspected. */
  recover(): void {
    // SQLite would take an empty file for a new database, and delete the journal.
    if (!existsSync(this.path + JOURNAL) || !statSync(this.path).size) return
    try {
      connect(this.path).close()
    } catch (error) {
      if (!/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))) throw error
    }
  }

  /** Removes the unfinished copies that a crash left. */
  async sweep(): Promise<void> {
    for (const folder of [this.folder, this.backups.folder].filter(existsSync)) {
      const parts = readdirSync(folder).filter(isPartFile)
      await removeIfFree(parts.map((name) => join(folder, name)))
    }
  }

  /** Moves whatever there is of the file into a folder of its own, all of it or none, and answers with that folder. */
  async setAside(): Promise<string | undefined> {
    const present = SUFFIXES.map((suffix) => this.path + suffix).filter(existsSync)
    if (!present.length) return undefined
    const aside = mkdtempSync(join(this.folder, `set-aside-${stampOf(new Date())}-`))
    const placeOf = (path: string) => join(aside, basename(path))
    try {
      for (const path of present) await renameWhenFree(path, placeOf(path))
      return aside
    } catch (error) {
      // Apart from its log, a file lacks its latest edits.
      for (const path of present) if (existsSync(placeOf(path))) await renameWhenFree(placeOf(path), path)
      await rmdir(aside).catch(() => undefined)
      throw error
    }
  }

  /** For a file that cannot be opened where it is. Its log goes with it. */
  async copyUnopened(path: string): Promise<void> {
    for (const suffix of [LOG, JOURNAL, '']) {
      const source = this.path + suffix
      if (existsSync(source)) await copyWhole(source, path + suffix)
    }
  }

  create(seed: (db: Database) => unknown): Promise<void> {
    return this.install(async (partPath) => {
      const db = openDatabase(partPath)
      try {
        seed(db)
      } finally {
        db.close()
      }
      await this.setAside()
    })
  }

  /** `makeWay` runs once the copy is ready and up to date, just before it takes the file's place. */
  restore(backupPath: string, makeWay: () => unknown = () => this.setAside()): Promise<void> {
    return this.install(async (partPath) => {
      const backup = connectToRead(backupPath)
      await backup.backup(partPath).finally(() => backup.close())
      openDatabase(partPath).close()
      await makeWay()
    })
  }

  private async install(fill: (partPath: string) => Promise<void>): Promise<void> {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 })
    await replaceWhole(this.path, fill)
  }
}
