import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { copyFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { isPartFile, replaceWhole } from '../../files/write-whole'
import { stampOf } from './backup-names'
import { Backups } from './backups'
import { openDatabase } from './database'

const LOG = '-wal'
const SUFFIXES = ['', LOG, '-shm']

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

  /** Removes the unfinished copies that a crash left. */
  sweep(): void {
    for (const folder of [this.folder, this.backups.folder].filter(existsSync)) {
      for (const name of readdirSync(folder).filter(isPartFile)) rmSync(join(folder, name), { force: true })
    }
  }

  /** Moves whatever there is of the file into a folder of its own, and answers with that folder. */
  setAside(): string | undefined {
    const present = SUFFIXES.map((suffix) => this.path + suffix).filter(existsSync)
    if (!present.length) return undefined
    const aside = mkdtempSync(join(this.folder, `set-aside-${stampOf(new Date())}-`))
    for (const path of present) renameSync(path, join(aside, basename(path)))
    return aside
  }

  /** For a file that cannot be opened where it is. Its log goes with it. */
  async copyUnopened(path: string): Promise<void> {
    for (const suffix of [LOG, '']) {
      const source = this.path + suffix
      if (existsSync(source)) await replaceWhole(path + suffix, (partPath) => copyFile(source, partPath))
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
      this.setAside()
    })
  }

  /** `makeWay` runs once the copy is ready and up to date, just before it takes the file's place. */
  restore(backupPath: string, makeWay: () => unknown = () => this.setAside()): Promise<void> {
    return this.install(async (partPath) => {
      const backup = new Sqlite(backupPath, { readonly: true })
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
