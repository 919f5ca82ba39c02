import { OUR_NAME } from '../../../history/past-tender'
import type { Result, ResultBid } from '../../../history/result'

export interface DraftBid extends Partial<ResultBid> {
  bidder: string
  /** Keeps a row's fields with it when another is removed. */
  row: number
}

export interface ResultDraft extends Omit<Result, 'bids' | 'date' | 'estimate'> {
  date?: string
  estimate?: number
  bids: DraftBid[]
}

let lastRow = 0

export const blankBid = (): DraftBid => ({ bidder: '', row: ++lastRow })

export function draftOf(result?: Result): ResultDraft {
  if (!result) return { id: '', bids: [blankBid(), blankBid(), blankBid()] }
  const { id, name, client, workType, ourEstimate, fared } = result
  const bids = result.bids.map((bid) => ({ ...blankBid(), ...bid }))
  return {
    id,
    name,
    client,
    workType,
    ourEstimate,
    fared,
    bids,
    date: result.date ?? undefined,
    estimate: result.estimate ?? undefined,
  }
}

export const isUnnamed = ({ bidder, amount, ours }: DraftBid): boolean => !!amount && !bidder.trim() && !ours

/** Plain data, without the rows that were left empty. */
export const resultOf = ({ date, estimate, name, client, workType, bids, ...rest }: ResultDraft): Result => ({
  ...rest,
  date: date ?? null,
  estimate: estimate ?? null,
  name: name || undefined,
  client: client || undefined,
  workType: workType || undefined,
  bids: bids.flatMap(({ row, bidder, amount, ...marks }) =>
    amount === undefined ? [] : [{ ...marks, bidder: bidder.trim() || OUR_NAME, amount }],
  ),
})
