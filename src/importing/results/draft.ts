import type { PastBid, PastTender } from '../../history/past-tender'

export interface StatedPercent {
  value: number
  /** The size of its last digit. */
  step: number
  /** Without a percent sign, 0.96 may stand for 96%. */
  mayBeFraction: boolean
  /** Its heading says that it is of the estimate, and not perhaps of the low bid. */
  ofEstimate: boolean
  row: number
}

/** A bid that the file singles out, such as the lowest or the winner's. */
export interface NamedAmount {
  heading: string
  amount: number
  /** Empty if the file does not say. */
  bidder: string
  row: number
  varies?: boolean
}

export interface DraftBid extends PastBid {
  /** The owner's number for the bidder, by which another table may name it. */
  number?: string
  /** Added up from line items, so a total stated elsewhere is better. */
  summed?: boolean
  /** All the totals that stand among its lines. */
  totals?: number[]
  /** A stated total that its lines miss. Other tables may make up the difference. */
  unmatched?: { value: number; place: string; corrected?: boolean }
  /** What it comes to either way, if it prices alternates. */
  alternates?: { with: number; without: number }
  struck?: boolean
  rank?: number
  percents?: StatedPercent[]
  row: number
}

export const ESTIMATE_KEYS = ['estimate', 'ourEstimate'] as const

/** What one table says of one tender. A file's drafts are joined into its tenders. */
export interface Draft extends Pick<PastTender, 'region' | 'planHolders' | 'fared' | 'field'> {
  id?: string
  name?: string
  date?: string
  client?: string
  workType?: string
  estimate?: number
  ourEstimate?: number
  /** Words from its title, for a tender that has neither number nor name. */
  title?: string
  sheet: string
  /** Its title names a bidder, whose line items these are. */
  ofOneBidder?: boolean
  bids: DraftBid[]
  /** Estimates that are priced line by line. Like the bids, they may be spread over several tables. */
  summedEstimates?: Partial<Record<(typeof ESTIMATE_KEYS)[number], DraftBid>>
  /** The texts above its table, which may say that it is a schedule or a correction. */
  labels?: string[]
  /** Its line items, each as its description and quantity. */
  items?: Set<string>
  /** Sets it apart from another tender of the same number. */
  suffix?: string

  // What the file says of its bids, to check the reading by.
  count?: { value: number; row: number }
  named?: NamedAmount[]
  percents?: StatedPercent[]
  /** How many firms are listed without a price. */
  unpriced?: number
  /** How many bids its table has numbered columns for. */
  room?: number
  rankedEstimate?: boolean
}

const DETAILS = [
  'id',
  'name',
  'date',
  'client',
  'workType',
  'region',
  'planHolders',
  'fared',
  'estimate',
  'ourEstimate',
  'title',
  'count',
] as const

export type Details = Pick<Draft, (typeof DETAILS)[number]>

/** Fills the gaps of `draft`, and changes nothing that it has. */
export function fillGaps(draft: Details, from: Details): void {
  for (const key of DETAILS)
    if (draft[key] === undefined && from[key] !== undefined) Object.assign(draft, { [key]: from[key] })
}

export const calledOf = ({ id, name, title }: Details): string => id ?? name ?? title ?? 'the tender'
