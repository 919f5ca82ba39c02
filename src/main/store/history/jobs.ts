import type { Database } from 'better-sqlite3'
import type { FinishedJob, KeptJob } from '../../../history/finished-jobs'
import { showSample } from './state'

export const listJobs = (db: Database): KeptJob[] =>
  db.prepare<[], KeptJob>('SELECT id, name, estimated, actual FROM finished_jobs ORDER BY id DESC').all()

/** A job with an `id` takes the place of the one that has it, or had it. */
export function saveJobs(db: Database, jobs: (FinishedJob & { id?: number })[]): void {
  const save = db.prepare('INSERT OR REPLACE INTO finished_jobs VALUES (?, ?, ?, ?)')
  for (const { id = null, name, estimated, actual } of jobs) save.run(id, name, estimated, actual)
  showSample(db, false)
}

export function deleteJob(db: Database, id: number): void {
  db.prepare('DELETE FROM finished_jobs WHERE id = ?').run(id)
}
