import type { PastBid, PastTender } from '../../history/past-tender'

export interface DraftBid extends PastBid {
  /** The owner's number for the bidder, by which another table may name it. */
  number?: string
  /** Added up from line items, so a total stated elsewhere is better. */
  summed?: boolean
  row: number
}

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
] as const

export type Details = Pick<Draft, (typeof DETAILS)[number]>

/** Fills the gaps of `draft`, and changes nothing that it has. */
export function fillGaps(draft: Details, from: Details): void {
  for (const key of DETAILS)
    if (draft[key] === undefined && from[key] !== undefined) Object.assign(draft, { [key]: from[key] })
}

export const calledOf = ({ id, name, title }: Details): string => id ?? name ?? title ?? 'the tender'
