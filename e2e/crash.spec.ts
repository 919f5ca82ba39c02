// The app's process is killed at seeded random moments. `npm run test:crash` is the full form.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { randomLcg } from 'd3-random'
import { killApp, readWhole } from './support/crashes'
import { casePath, expect, readCase, test } from './support/fixture'

const KILLS =
  process.env.npm_lifecycle_event === 'test:crash'
    ? { save: 80, import: 70, migrate: 50 }
    : { save: 3, import: 3, migrate: 3 }

const column = (db, sql) => db.prepare(sql).pluck().all()
const isReady = (printed) => printed.includes('ready')

/** `stepsIn` checks that each stored step is complete, and counts them. */
async function killWhile(app, work, portfolio, seed, stepsIn) {
  test.setTimeout(60_000 * (KILLS[work] + 1))
  const random = randomLcg(seed)
  let stored = 0
  let inFlight = 0
  for (let kill = 0; kill < KILLS[work]; kill++) {
    const orders = { work, first: stored + 1, portfolioPath: casePath(portfolio) }
    const printed = await killApp(app, orders, (text) => text.includes('acknowledged'), random() * 400)
    const acknowledged = Number([...printed.matchAll(/acknowledged (\d+)\n/g)].at(-1)[1])
    stored = readWhole(app, app.dataFile, stepsIn)
    // The step under way may have been committed without its answer getting out.
    expect([acknowledged, acknowledged + 1], `kill ${kill + 1}`).toContain(stored)
    inFlight += stored - acknowledged
  }
  await killApp(app, {}, isReady)
  expect(readWhole(app, app.dataFile, stepsIn)).toBe(stored)
  console.log(
    `${work}: ${KILLS[work]} kills in ${stored} steps, ${inFlight} of them between a commit and its answer`,
  )
}

test('killed while saving, every acknowledged edit is there', async ({ closedApp: app }) => {
  await killWhile(app, 'save', 'staggered-60', 1, (db) => {
    const saved = JSON.parse(column(db, 'SELECT document FROM portfolios')[0])
    const steps = Number(saved.name.split(' ')[1])
    expect(saved).toEqual({ ...readCase('staggered-60'), name: `step ${steps}` })
    // Every fifth save keeps a version too, in the same transaction.
    expect(column(db, 'SELECT count(*) FROM versions')).toEqual([Math.floor(steps / 5)])
    return steps
  })
})

test('killed while importing, every import is there whole or not at all', async ({ closedApp: app }) => {
  await killWhile(app, 'import', 'contractor-12', 2, (db) => {
    const [imports] = column(db, 'SELECT count(*) FROM history_imports')
    expect(column(db, 'SELECT count(*) FROM past_tenders')).toEqual([100 * imports])
    expect(column(db, 'SELECT count(*) FROM past_bids')).toEqual([300 * imports])
    const portfolios = column(
      db,
      "SELECT json_array_length(document, '$.tenders') FROM portfolios WHERE name LIKE 'step %'",
    )
    expect(portfolios.filter((tenders) => tenders !== 12)).toEqual([])
    return imports + portfolios.length
  })
})

const MIGRATIONS = join(import.meta.dirname, '../src/main/store/migrations')
const scripts = readdirSync(MIGRATIONS)
  .sort()
  .map((name) => readFileSync(join(MIGRATIONS, name), 'utf8'))
const tablesOf = (db) => column(db, 'SELECT sql FROM sqlite_schema ORDER BY name')
const LARGE = readFileSync(casePath('wide-300'), 'utf8')

function writeFirstVersion(path) {
  rmSync(dirname(path), { recursive: true, force: true, maxRetries: 10 })
  mkdirSync(dirname(path), { recursive: true })
  const db = new Sqlite(path)
  db.exec(
    `PRAGMA journal_mode = WAL; ${scripts[0]}; PRAGMA application_id = 0x42696450; PRAGMA user_version = 1`,
  )
  db.prepare("INSERT INTO portfolios VALUES (1, 'Old', 'USD', 300, 1, '2026-01-01', '2026-01-02', ?)").run(
    LARGE,
  )
  db.close()
}

/** The tables are exactly those of the version that the file claims, and its portfolio is intact. */
function checkedVersion(db) {
  const version = db.pragma('user_version', { simple: true })
  expect(tablesOf(db)).toEqual(tablesOf(new Sqlite(':memory:').exec(scripts.slice(0, version).join('\n'))))
  expect(column(db, 'SELECT document FROM portfolios')).toEqual([LARGE])
  return version
}

test('killed while migrating, the file is of one version, and the next launch finishes the job', async ({
  closedApp: app,
}) => {
  test.setTimeout(120_000 * KILLS.migrate)
  const random = randomLcg(3)
  const backups = join(dirname(app.dataFile), 'backups')
  const backupsMade = () =>
    existsSync(backups) ? readdirSync(backups).filter((name) => name.endsWith('.sqlite')) : undefined
  const leftAt = scripts.map(() => 0)
  for (let kill = 0; kill < KILLS.migrate; kill++) {
    writeFirstVersion(app.dataFile)
    // Each migration follows its backup at once: so during the first backup, or as one of them ends.
    const made = Math.floor(random() * scripts.length)
    await killApp(app, {}, () => backupsMade()?.length >= made, random() * 8)
    leftAt[readWhole(app, app.dataFile, checkedVersion) - 1]++
    for (const name of backupsMade()) readWhole(app, join(backups, name), checkedVersion)

    await killApp(app, {}, isReady)
    expect(readWhole(app, app.dataFile, checkedVersion)).toBe(scripts.length)
  }
  console.log(
    `migrate: ${KILLS.migrate} kills, which left versions 1 to ${scripts.length}: ${leftAt.join(', ')} times`,
  )
})
