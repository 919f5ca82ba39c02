import { OUR_NAME, UNNAMED_RIVAL } from '../../../history/past-tender'
import type { Result, ResultBid } from '../../../history/result'

export interface EditedBid extends Partial<ResultBid> {
  bidder: string
  /** Keeps a row's fields with it when another is removed. */
  row: number
}

export interface ResultDraft extends Omit<Result, 'bids' | 'date' | 'estimate'> {
  date?: string
  estimate?: number
  bids: EditedBid[]
}

let lastRow = 0

export const blankBid = (): EditedBid => ({ bidder: '', row: ++lastRow })

export function draftOf(result?: Result): ResultDraft {
  if (!result) return { id: '', bids: [blankBid(), blankBid(), blankBid()] }
  const { id, name, client, workType, region, planHolders, ourEstimate, fared, field } = result
  const bids = result.bids.map((bid) => ({ ...blankBid(), ...bid }))
  return {
    id,
    name,
    client,
    workType,
    region,
    planHolders,
    ourEstimate,
    fared,
    field,
    bids,
    date: result.date ?? undefined,
    estimate: result.estimate ?? undefined,
  }
}

/** Plain data, without the rows that were left empty. */
export function resultOf(draft: ResultDraft): Result {
  const { date, estimate, name, client, workType, region, planHolders, bids, ...rest } = draft
  return {
    ...rest,
    date: date ?? null,
    estimate: estimate ?? null,
    name: name || undefined,
    client: client || undefined,
    workType: workType || undefined,
    region: region || undefined,
    planHolders: planHolders && [...planHolders],
    bids: bids.flatMap(({ row, bidder, amount, ...marks }) =>
      amount === undefined
        ? []
        : [{ ...marks, bidder: bidder.trim() || (marks.ours ? OUR_NAME : UNNAMED_RIVAL), amount }],
    ),
  }
}
