// Rows such as "Total" and "Average" among the bids. Their values show whether they sum up the bids or are a firm's.
import { max, mean, median, min, sum } from 'd3-array'
import { toCents } from '../../../notation/amounts'
import type { Row } from '../../files/sheet'
import { quoted } from '../../report'
import { countsBids } from '../../tables/labels'
import { placeIn } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { isSummaryName } from '../bidder-names'
import type { Draft } from '../draft'
import { agrees } from '../line-sums'
import type { TableContext } from '../table-context'
import { CLAIMS } from './claims'

export const SUMMARY_ROW = 'It is a total or an average'

export interface SummaryRow {
  row: Row
  label: string
  value: number
  /** The tender that it stands under. */
  draft: Draft | undefined
}

const amountsOf = (draft: Draft | undefined): number[] => draft?.bids.map(({ amount }) => amount) ?? []

/** Whether an amount could be one more bid beside these. */
const isAmong = (value: number, amounts: number[]): boolean =>
  value > (min(amounts) ?? 0) / 1.5 && value < (max(amounts) ?? Infinity) * 1.5

/** "Delta" and "High" were read as firms. One whose amount is out of scale, or restates the others, is not. */
export function dropSummariesAmongBids({ reader, tenders }: TableContext): void {
  for (const draft of tenders.drafts) {
    const doubtful = draft.bids.filter(({ bidder }) => isSummaryName(bidder))
    const others = draft.bids.filter((bid) => !doubtful.includes(bid)).map(({ amount }) => amount)
    for (const bid of others.length ? doubtful : []) {
      const restated = /^(?:mean|media)$/i.test(bid.bidder)
        ? [mean(others) ?? 0]
        : /high|low/i.test(bid.bidder)
          ? others
          : []
      if (bid.amount > (min(others) ?? 0) / 3 && !restated.some((amount) => agrees(bid.amount, amount, 1)))
        continue
      draft.bids.splice(draft.bids.indexOf(bid), 1)
      reader.file.report.skip(draft.sheet, bid.row, SUMMARY_ROW)
    }
  }
}

/** What a total or an average could be of: a tender's bids, those since the last such row, or the whole table's. */
function groupsFor(drafts: Draft[], rows: SummaryRow[]): (at: number) => number[][] {
  const order = new Map(drafts.map((draft, at) => [draft, at]))
  const placeOf = (at: number) => order.get(rows[at]?.draft as Draft) ?? -1
  const ways = (some: Draft[]) => [
    some.flatMap(amountsOf),
    some.flatMap((draft) => [...amountsOf(draft), ...(draft.estimate ? [draft.estimate] : [])]),
    some.flatMap(({ bids }) => bids.flatMap(({ amount, flag }) => (flag ? [] : amount))),
    some.flatMap((draft) => min(amountsOf(draft)) ?? []),
  ]
  return (at) => {
    const own = placeOf(at)
    const runs = [drafts.slice(Math.max(0, own), own + 1), drafts.slice(own + 1, own + 2)]
    runs.push(drafts.slice(placeOf(at - 1) + 1, own + 1))
    return [...runs, ...(at >= rows.length - 3 ? [drafts] : [])].flatMap(ways)
  }
}

export function checkSummaryRows(rows: SummaryRow[], { reader, tenders }: TableContext): void {
  const groupsAt = groupsFor(tenders.drafts, rows)
  rows.forEach(({ row, label, value, draft }, at) => {
    const words = wordingOf(label)
    const statistics = /average|avg|mean|median/i.test(label)
      ? [mean, median]
      : /tota|sum/i.test(label)
        ? [sum]
        : []
    const holds = groupsAt(at).some((amounts) =>
      statistics.some((statistic) => agrees(value, statistic(amounts) ?? NaN, amounts.length)),
    )
    const sameTender = tenders
      .labels(row)
      .every((text) => [draft?.id, draft?.name].includes(text) || /\d/.test(text))
    if (
      draft?.bids.length &&
      !holds &&
      /^(?:total|best \w+)$/i.test(label) &&
      !amountsOf(draft).includes(value) &&
      sameTender &&
      isAmong(value, amountsOf(draft))
    ) {
      draft.bids.push({ bidder: label, amount: value, row: row.number })
      return reader.warn(
        row,
        `${quoted(label)} does not follow from the bids, so it is read as a firm's name.`,
      )
    }
    reader.skip(row, SUMMARY_ROW)
    if (draft && countsBids(label)) draft.count ??= { value, row: row.number }
    else if (draft && words.has('winner') && !words.has('derived'))
      (draft.named ??= []).push({ heading: label, amount: value, bidder: '', row: row.number })
    else if (statistics.length && !/%|diff|over|under/i.test(label)) {
      const cause = `${quoted(label)} is ${toCents(value)}, which does not follow from the bids that were read.`
      reader.file.report.check(CLAIMS.summaryRow, placeIn(reader.table, row), holds ? '' : cause)
    }
  })
}
