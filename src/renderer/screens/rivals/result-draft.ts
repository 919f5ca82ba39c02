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

const isFilled = ({ bidder, amount }: DraftBid): boolean => !!bidder.trim() || amount !== undefined

/** What is missing, by field: `id`, `bids`, or `bidder 7` and `amount 7` for the bid of row 7. */
export function gapsIn({ id, bids, fared }: ResultDraft): Map<string, string> {
  const gaps = new Map<string, string>()
  if (!id) gaps.set('id', 'Give the tender’s number, or a name for it.')
  if (!fared && !bids.some(isFilled)) gaps.set('bids', 'Enter at least one bid.')
  for (const { row, bidder, amount, ours } of bids.filter(isFilled)) {
    if (!bidder.trim() && !ours) gaps.set(`bidder ${row}`, 'Name the bidder.')
    if (amount === undefined) gaps.set(`amount ${row}`, 'Enter the price.')
  }
  return gaps
}

/** Plain data, without the rows that were left empty. */
export const resultOf = ({ date, estimate, name, client, workType, bids, ...rest }: ResultDraft): Result => ({
  ...rest,
  date: date ?? null,
  estimate: estimate ?? null,
  name: name || undefined,
  client: client || undefined,
  workType: workType || undefined,
  bids: bids.flatMap(({ row, bidder, amount, ...marks }) =>
    amount === undefined ? [] : [{ ...marks, bidder: bidder.trim() || 'Us', amount }],
  ),
})
