import type { Database } from 'better-sqlite3'
import type { FinishedJob, KeptJob } from '../../../history/finished-jobs'
import { showSample } from './state'

export const listJobs = (db: Database): KeptJob[] =>
  db.prepare<[], KeptJob>('SELECT id, name, estimated, actual FROM finished_jobs ORDER BY id DESC').all()

export function saveJob(db: Database, { id, name, estimated, actual }: FinishedJob & { id?: number }): void {
  db.prepare('INSERT OR REPLACE INTO finished_jobs VALUES (?, ?, ?, ?)').run(
    id ?? null,
    name,
    estimated,
    actual,
  )
  showSample(db, false)
}

/** Jobs that are already listed are left out, so pasting a longer list adds only what is new. Answers with how many that is. */
export function addJobs(db: Database, jobs: FinishedJob[]): number {
  const keyOf = ({ name, estimated, actual }: FinishedJob) => JSON.stringify([name, estimated, actual])
  const known = new Set(listJobs(db).map(keyOf))
  const fresh = jobs.filter((job) => !known.has(keyOf(job)))
  for (const job of fresh) saveJob(db, job)
  return fresh.length
}

export function deleteJob(db: Database, id: number): void {
  db.prepare('DELETE FROM finished_jobs WHERE id = ?').run(id)
}
