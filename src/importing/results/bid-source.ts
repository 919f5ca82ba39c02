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
  /** The `amounts` are parts of one bid, to be added. */
  added?: boolean
  /** One cell lists several bids. */
  listed?: boolean
  /** Other columns that could hold these bids, and those of them whose headings fit just as well. */
  others?: Field[]
  tied?: Field[]
}

export const ESTIMATE_NAME = 'Estimate'
export const OUR_ESTIMATE_NAME = 'Our estimate'
export const UNNAMED = 'Unnamed'
