import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from '../../src/main/store/database'
import { linkOwnRecords } from '../../src/main/store/history/link-own'
import { loadHistory } from '../../src/main/store/history/load'
import { syncOutcomes } from '../../src/main/store/history/outcomes'
import { historyState } from '../../src/main/store/history/state'
import { migrate } from '../../src/main/store/migrate'
import { openPortfolio } from '../../src/main/store/portfolios'
import { scratchFolder } from './scratch-folder'

function releasedDatabase() {
  const path = join(scratchFolder(), 'bidpath.sqlite')
  copyFileSync('test/fixtures/version-1/bidpath.sqlite', path)
  const db = connect(path)
  onTestFinished(() => void db.close())
  return db
}

/** Writes a tender as version 1.0 did. */
function addOldRecord(db, source, number, fared, bids) {
  const tender = db.prepare('INSERT INTO past_tenders DEFAULT VALUES').run().lastInsertRowid
  const record = db
    .prepare(
      `INSERT INTO tender_records (tender_id, source, import_id, number, number_key, date, fared)
       VALUES (?, ?, ?, ?, ?, '2026-08-03', ?)`,
    )
    .run(tender, source, source === 'import' ? 1 : null, number, number, fared).lastInsertRowid
  for (const [position, [bidder, amount]] of Object.entries(bids).entries()) {
    const ours = Number(bidder === 'Us')
    db.prepare('INSERT INTO past_bids VALUES (?, ?, ?, ?, NULL, ?, NULL)').run(
      record,
      position,
      bidder,
      amount,
      ours,
    )
  }
}

test('the upgrade changes no price, and saving the old portfolio afterwards changes no result', () => {
  const db = releasedDatabase()
  const prices = () => db.prepare('SELECT * FROM past_bids').all()
  const before = prices()
  migrate(db)
  expect(linkOwnRecords(db)).toBe(0)
  expect(syncOutcomes(db, 1, openPortfolio(db, 1).portfolio)).toBe(false)
  expect(prices()).toEqual(before)
})

test('old results with at most one rival’s price are marked as part of the field', () => {
  const db = releasedDatabase()
  addOldRecord(db, 'outcome', 'a', 'lost', { Us: 100 })
  addOldRecord(db, 'outcome', 'b', 'lost', { Alder: 190, Us: 200 })
  addOldRecord(db, 'outcome', 'c', 'won', { Alder: 310, Birch: 320, Us: 300 })
  addOldRecord(db, 'import', 'd', null, { Alder: 400 })
  migrate(db)
  const added = loadHistory(db).results.slice(-4)
  expect(added.map(({ field }) => field)).toEqual(['partial', 'partial', undefined, undefined])
  expect(added.map(({ bids }) => bids.length)).toEqual([1, 2, 3, 1])
})

test('a tender that was kept twice, as ours and as published, becomes one', () => {
  const db = releasedDatabase()
  const count = db.prepare('SELECT count(*) FROM past_tenders').pluck().get()
  addOldRecord(db, 'outcome', 't9', 'won', { Us: 1_100_000 })
  addOldRecord(db, 'import', 'c-42', null, { 'Our Firm Inc': 1_100_000.4, Cedar: 1_200_000 })
  migrate(db)
  expect(historyState(db).linked).toBe(false)
  expect(linkOwnRecords(db)).toBe(1)
  expect(historyState(db).linked).toBe(true)
  const { results } = loadHistory(db)
  expect(results).toHaveLength(count + 1)
  expect(results.at(-1).bids).toMatchObject([
    { amount: 1_100_000.4, ours: true },
    { bidder: 'Cedar', ours: false },
  ])
})
