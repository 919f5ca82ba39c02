import type { Database } from 'better-sqlite3'

/** Marks a SQLite file as ours: "BidP". */
export const APPLICATION_ID = 0x42696450

const scripts = import.meta.glob<string>('./migrations/*.sql', {
  eager: true,
  query: '?raw',
  import: 'default',
})

const migrations = Object.entries(scripts)
  .map(([path, sql]) => ({ version: parseInt(path.slice('./migrations/'.length), 10), sql }))
  .sort((a, b) => a.version - b.version)

export const LATEST_VERSION = migrations[migrations.length - 1].version

export const versionOf = (db: Database) => db.pragma('user_version', { simple: true }) as number

/** Each migration commits together with its version number. */
export function migrate(db: Database, upTo = LATEST_VERSION): void {
  for (const { version, sql } of migrations) {
    if (version <= versionOf(db) || version > upTo) continue
    db.transaction(() => {
      db.exec(sql)
      db.pragma(`application_id = ${APPLICATION_ID}`)
      db.pragma(`user_version = ${version}`)
    })()
  }
}
