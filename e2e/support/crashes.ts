import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect } from '@playwright/test'
import Sqlite from 'better-sqlite3'
import type { App } from './app'

/** Starts the app under crash-driver.cjs, and kills it `delayMs` after `isTime` holds. Answers with all that it printed. */
export async function killApp(app: App, orders: object, isTime: (printed: string) => boolean, delayMs = 0) {
  const [executable, ...args] = app.commandLine('crash-driver.cjs')
  const env = { ...process.env, BIDPATH_CRASH: JSON.stringify(orders) }
  const child = spawn(executable, args, { env, stdio: ['ignore', 'pipe', 'ignore'] })
  const closed = once(child, 'close')
  let printed = ''
  child.stdout.on('data', (text) => (printed += text))
  try {
    const deadline = Date.now() + 90_000
    while (!isTime(printed)) {
      if (printed.includes('failed') || child.exitCode !== null || Date.now() > deadline) {
        throw new Error(`The app did not get that far. It printed: ${printed}`)
      }
      await setTimeout(1)
    }
    await setTimeout(delayMs)
  } finally {
    child.kill('SIGKILL')
    await closed
  }
  expect(printed).not.toContain('failed')
  return printed
}

/** Checks that the database is whole, and reads it. On a copy, so that recovering the file is left to the app. */
export function readWhole<Result>(app: App, path: string, read: (db: Sqlite.Database) => Result): Result {
  const folder = mkdtempSync(join(app.folder, 'copy-'))
  for (const suffix of ['', '-wal']) {
    if (existsSync(path + suffix)) copyFileSync(path + suffix, join(folder, `db${suffix}`))
  }
  const db = new Sqlite(join(folder, 'db'), { fileMustExist: true })
  try {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok')
    expect(db.pragma('foreign_key_check')).toEqual([])
    return read(db)
  } finally {
    db.close()
    rmSync(folder, { recursive: true })
  }
}
