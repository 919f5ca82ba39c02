import type { Field } from './field'

/** Where one price stands in each row of a table, and whose it is. */
export interface BidSource {
  /** A column of bidders' names, or one name for every row, which may be that of the estimate. */
  bidder: Field | string
  /** The first of these that is filled counts: a corrected bid before the bid as read. */
  amounts: Field[]
  unitPrice?: Field
  /** The headings do not say whether `amounts` are unit prices or line amounts. */
  unclear?: boolean
}

export const ESTIMATE_NAME = 'Estimate'
export const OUR_ESTIMATE_NAME = 'Our estimate'
export const UNNAMED = 'Unnamed'
