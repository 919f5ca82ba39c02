import type { Database } from 'better-sqlite3'
import type { BidFlag } from '../../../history/past-tender'
import type { RecordSource, TenderRecord } from '../../../history/records'

export interface StoredRecord extends TenderRecord {
  recordId: number
  tenderId: number
  importId: number | null
  portfolioId: number | null
  ownEstimates: boolean
  removed: boolean
}

interface RecordRow {
  id: number
  tender_id: number
  source: RecordSource
  import_id: number | null
  portfolio_id: number | null
  number: string
  date: string | null
  estimate: number | null
  our_estimate: number | null
  name: string | null
  client: string | null
  work_type: string | null
  region: string | null
  plan_holders: string | null
  fared: 'won' | 'lost' | null
  field: 'whole' | 'partial' | null
  label: string | null
  own_estimates: number | null
  removed: number
}

interface StoredBidRow {
  bidder: string
  amount: number
  flag: BidFlag | null
  ours: number
  included: number | null
}

/** Prepares a search of the records, `r`, by a condition with named parameters. Each search answers oldest first. */
export function recordFinder(db: Database, condition: string): (parameters?: object) => StoredRecord[] {
  const records = db.prepare<[object], RecordRow>(
    `SELECT r.*, coalesce(i.label, p.name) AS label, i.own_estimates, t.removed
     FROM tender_records r
       CROSS JOIN past_tenders t ON t.id = r.tender_id
       LEFT JOIN history_imports i ON i.id = r.import_id
       LEFT JOIN portfolios p ON p.id = r.portfolio_id
     WHERE ${condition}`,
  )
  const bids = db.prepare<[number], StoredBidRow>(
    'SELECT bidder, amount, flag, ours, included FROM past_bids WHERE record_id = ? ORDER BY position',
  )
  const recordOf = (row: RecordRow): StoredRecord => ({
    recordId: row.id,
    tenderId: row.tender_id,
    importId: row.import_id,
    portfolioId: row.portfolio_id,
    ownEstimates: !!row.own_estimates,
    removed: !!row.removed,
    source: row.source,
    label: row.label ?? '',
    id: row.number,
    date: row.date,
    estimate: row.estimate,
    ourEstimate: row.our_estimate ?? undefined,
    name: row.name ?? undefined,
    client: row.client ?? undefined,
    workType: row.work_type ?? undefined,
    region: row.region ?? undefined,
    planHolders: row.plan_holders === null ? undefined : JSON.parse(row.plan_holders),
    fared: row.fared ?? undefined,
    field: row.field ?? undefined,
    bids: bids.all(row.id).map(({ bidder, amount, flag, ours, included }) => ({
      bidder,
      amount,
      flag: flag ?? undefined,
      ours: !!ours,
      included: included === null ? undefined : !!included,
    })),
  })
  return (parameters = {}) =>
    records
      .all(parameters)
      .sort((a, b) => a.id - b.id)
      .map(recordOf)
}
