import type { Database } from 'better-sqlite3'
import { Bidders, type BidderNote } from '../../../history/bidders'
import { plainKey } from '../../../history/result'
import { InputError } from '../../../feedback/problem'
import { markChanged } from './state'

export const bidderNotes = (db: Database): BidderNote[] =>
  db
    .prepare<[], Omit<BidderNote, 'us'> & { us: number }>(
      'SELECT name, merged_into AS mergedInto, us FROM bidder_notes ORDER BY name_key',
    )
    .all()
    .map((note) => ({ ...note, us: !!note.us }))

export const storedBidders = (db: Database): Bidders => new Bidders(bidderNotes(db))

function note(db: Database, name: string, column: 'merged_into' | 'us', value: string | number | null): void {
  db.prepare(
    `INSERT INTO bidder_notes (name_key, name, ${column}) VALUES (?, ?, ?)
     ON CONFLICT DO UPDATE SET ${column} = excluded.${column}`,
  ).run(plainKey(name), name, value)
  markChanged(db)
}

export function mergeBidders(db: Database, name: string, into: string): void {
  const bidders = storedBidders(db)
  // Joining the two main names can never close a loop.
  const [from, to] = [bidders.mainName(name), bidders.mainName(into)]
  if (plainKey(from) === plainKey(to)) throw new InputError('Those two already count as one bidder.')
  note(db, from, 'merged_into', to)
}

export const unmergeBidder = (db: Database, name: string): void => note(db, name, 'merged_into', null)

export function setUs(db: Database, name: string, us: boolean): void {
  const notes = bidderNotes(db)
  const bidders = new Bidders(notes)
  const main = (spelling: string) => plainKey(bidders.mainName(spelling))
  for (const other of notes) if (other.us && main(other.name) === main(name)) note(db, other.name, 'us', 0)
  note(db, name, 'us', Number(us))
}

export function keepApart(db: Database, names: [string, string]): void {
  db.prepare('INSERT OR IGNORE INTO distinct_bidders VALUES (?, ?)').run(names)
  markChanged(db)
}

export const distinctBidders = (db: Database): [string, string][] =>
  db.prepare<[], [string, string]>('SELECT first, second FROM distinct_bidders').raw().all()
