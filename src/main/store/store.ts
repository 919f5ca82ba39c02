import type { Database } from 'better-sqlite3'

export class Store {
  /** For reading. A restore replaces it, so never keep it. */
  constructor(public db: Database) {}

  /** One user action: a transaction, on the disk by the time this returns. */
  write<Result>(action: (db: Database) => Result): Result {
    return this.db.transaction(action).immediate(this.db)
  }
}
