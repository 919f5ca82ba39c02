import type { Database } from 'better-sqlite3'
import type { Mapping } from '../../importing/options'
import type { ImportKind } from '../../ipc/commands/imports'

/** By the signature of the table. */
export function loadMappings(db: Database, kind: ImportKind): Record<string, Mapping> {
  const rows = db
    .prepare<[string], { signature: string; mapping: string }>(
      'SELECT signature, mapping FROM import_mappings WHERE kind = ?',
    )
    .all(kind)
  return Object.fromEntries(rows.map(({ signature, mapping }) => [signature, JSON.parse(mapping) as Mapping]))
}

/** An empty mapping forgets the earlier one. */
export function saveMappings(db: Database, kind: ImportKind, mappings: Record<string, Mapping>): void {
  for (const [signature, mapping] of Object.entries(mappings)) {
    db.prepare('DELETE FROM import_mappings WHERE kind = ? AND signature = ?').run(kind, signature)
    if (!Object.keys(mapping).length) continue
    db.prepare('INSERT INTO import_mappings VALUES (?, ?, ?)').run(kind, signature, JSON.stringify(mapping))
  }
}
