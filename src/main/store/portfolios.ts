import type { Database, RunResult } from 'better-sqlite3'
import type { PortfolioSummary, StoredPortfolio } from '../../ipc/commands/portfolios'
import type { Portfolio } from '../../portfolio/schema'
import { FailureError } from '../failure'
import { portfolioIn } from './documents'

const LONGEST_NAME = 1000

const gone = () => new FailureError('storage', 'That portfolio is no longer in the data file.')

function expectChange({ changes }: RunResult): void {
  if (!changes) throw gone()
}

function rowOf(portfolio: Portfolio) {
  const open = portfolio.tenders.filter((tender) => !tender.outcome)
  return {
    name: portfolio.name,
    currency: portfolio.currency,
    openTenders: open.length,
    openEstimates: open.reduce((sum, tender) => sum + tender.estimate, 0),
    now: new Date().toISOString(),
    document: JSON.stringify(portfolio),
  }
}

export const listPortfolios = (db: Database): PortfolioSummary[] =>
  db
    .prepare<[], PortfolioSummary>(
      `SELECT id, name, currency, open_tenders AS openTenders, open_estimates AS openEstimates,
              updated_at AS updatedAt, deleted_at AS deletedAt
       FROM portfolios ORDER BY updated_at DESC, id DESC`,
    )
    .all()

export function openPortfolio(db: Database, id: number): StoredPortfolio {
  const document = db
    .prepare<[number], string>('SELECT document FROM portfolios WHERE id = ?')
    .pluck()
    .get(id)
  if (!document) throw gone()
  return { id, portfolio: portfolioIn(document) }
}

export function createPortfolio(db: Database, portfolio: Portfolio): StoredPortfolio {
  const { lastInsertRowid } = db
    .prepare(
      `INSERT INTO portfolios (name, currency, open_tenders, open_estimates, updated_at, document)
       VALUES (@name, @currency, @openTenders, @openEstimates, @now, @document)`,
    )
    .run(rowOf(portfolio))
  return { id: Number(lastInsertRowid), portfolio }
}

export function savePortfolio(db: Database, id: number, portfolio: Portfolio): void {
  const update = db.prepare(
    `UPDATE portfolios SET name = @name, currency = @currency, open_tenders = @openTenders,
       open_estimates = @openEstimates, updated_at = @now, document = @document
     WHERE id = @id`,
  )
  expectChange(update.run({ id, ...rowOf(portfolio) }))
}

export function duplicatePortfolio(db: Database, id: number): StoredPortfolio {
  const { portfolio } = openPortfolio(db, id)
  const taken = new Set(listPortfolios(db).map(({ name }) => name))
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (copy ${copy})` : ' (copy)'
    const name = portfolio.name.slice(0, LONGEST_NAME - suffix.length) + suffix
    if (!taken.has(name)) return createPortfolio(db, { ...portfolio, name })
  }
}

const setDeletedAt = (db: Database, id: number, time: string | null): void =>
  expectChange(db.prepare('UPDATE portfolios SET deleted_at = ? WHERE id = ?').run(time, id))

export const binPortfolio = (db: Database, id: number): void => setDeletedAt(db, id, new Date().toISOString())

export const unbinPortfolio = (db: Database, id: number): void => setDeletedAt(db, id, null)

export function purgePortfolio(db: Database, id: number): void {
  const { changes } = db.prepare('DELETE FROM portfolios WHERE id = ? AND deleted_at IS NOT NULL').run(id)
  if (!changes) throw new FailureError('input', 'Only a portfolio in the bin can be removed for good.')
}
