import type { Database } from 'better-sqlite3'
import type { VersionSummary } from '../../ipc/commands/portfolios'
import { InputError } from '../../feedback/problem'
import type { Portfolio } from '../../portfolio/schema'
import { portfolioIn } from './documents'

/** Newest first. */
export const listVersions = (db: Database, portfolioId: number): VersionSummary[] =>
  db
    .prepare<[number], VersionSummary>(
      'SELECT id, name, created_at AS createdAt FROM versions WHERE portfolio_id = ? ORDER BY id DESC',
    )
    .all(portfolioId)

export function createVersion(
  db: Database,
  portfolioId: number,
  name: string,
  portfolio: Portfolio,
): VersionSummary {
  const createdAt = new Date().toISOString()
  const { lastInsertRowid } = db
    .prepare('INSERT INTO versions (portfolio_id, name, created_at, document) VALUES (?, ?, ?, ?)')
    .run(portfolioId, name, createdAt, JSON.stringify(portfolio))
  return { id: Number(lastInsertRowid), name, createdAt }
}

export function openVersion(db: Database, id: number): Portfolio {
  const document = db.prepare<[number], string>('SELECT document FROM versions WHERE id = ?').pluck().get(id)
  if (!document) throw new InputError('That version has been deleted.')
  return portfolioIn(document)
}

export function deleteVersion(db: Database, id: number): void {
  db.prepare('DELETE FROM versions WHERE id = ?').run(id)
}
