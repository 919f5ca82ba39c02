// A firm's own log: a row for each tender that it bid, with how the bid fared.
import type { PastTender } from '../../history/past-tender'
import { saysNothing } from '../../notation/amounts'
import { textAt, type Row } from '../files/sheet'
import { saysNo, saysYes } from '../tables/content'
import type { Column, Table } from '../tables/table'
import { plainLetters, wordingOf } from '../tables/wording'
import { withRole, type Field } from './field'
import { rowBidder, rowsWith, share, valuesIn } from './inferring/sample'

const LOST = new RegExp(
  '^(?:l|n|lost|loss|lose|unsuccessful|beaten|missed|outbid|underbid|failed|high|too high|runner.?up|second|third|' +
    '(?:[2-9]|[1-9]\\d)(?:st|nd|rd|th)|(?:not|non|did not|didn.t) (?:won|win|awarded|successful|selected|accepted|low(?:est)?|get)|' +
    'no award|awarded (?:to (?!us\\b)|elsewhere).*|won by (?!us\\b).*|' +
    'verloren|absage|kein zuschlag|perdue?|non retenue?|perdid[ao]|no adjudicad[ao]|niet gegund|失注|不落札?|落選)(?![\\p{L}/])',
  'u',
)
const WON = new RegExp(
  '^(?:w|won|win|winner|awarded|award|successful|success|accepted|secured|got it|(?:apparent )?low(?:est)?|first|1st|' +
    'gewonnen|zuschlag|auftrag|gagnee?|retenue?|remportee?|ganad[ao]|adjudicad[ao]|gegund|受注|落札)(?![\\p{L}/])',
  'u',
)
/** Results that are neither a win nor a loss. */
const UNDECIDED =
  /^(?:pending|open|submitted|await|tb[acd]|cancel|withdr|no.?bid|not bid|did not bid|declined|on hold|postponed|re-?bid|re-?tender|unknown|reject|disqual|non.?resp|offen|\?)/
const STILL_OPEN = /pending|await|cancel|withdr|reject|disqual/

const ASKS_IF_WON = /\b(?:won|win|awarded|successful|success|gewonnen|zuschlag|gagne|ganad[ao])\b|^w ?\/ ?l$/
const ASKS_IF_LOST = /^lost\W*$/

/** What a cell says of our bid. Under a heading such as "Won?", yes and no say it too. */
export function faredIn(row: Row, { index, heading }: Column): PastTender['fared'] {
  const text = plainLetters(textAt(row, index)).replace(/^(?:closed|bid|we|job)\W+/, '')
  const question = plainLetters(heading).replaceAll('_', ' ')
  if (saysYes(text) || saysNo(text)) {
    if (ASKS_IF_LOST.test(question)) return saysYes(text) ? 'lost' : 'won'
    return ASKS_IF_WON.test(question) ? (saysYes(text) ? 'won' : 'lost') : undefined
  }
  if (LOST.test(text)) return 'lost'
  return WON.test(text) && !STILL_OPEN.test(text) ? 'won' : undefined
}

export const isUndecided = (text: string): boolean => saysNothing(text) || UNDECIDED.test(plainLetters(text))

/** The share of a column's decided cells that must say won or lost. */
const MOSTLY = 0.6

function holdsResults(table: Table, field: Field): boolean {
  const rows = rowsWith(table, field).filter(
    (row) => faredIn(row, field) || !isUndecided(textAt(row, field.index)),
  )
  // "Low" and "High" may be degrees of risk, unless the heading speaks of a result.
  const words = wordingOf(field.heading)
  const plainly = (row: Row) => /won|lost/i.test(textAt(row, field.index))
  const headed = words.has('status', 'winner', 'rank') || ASKS_IF_WON.test(plainLetters(field.heading))
  return (headed || rows.some(plainly)) && share(rows, (row) => faredIn(row, field)) >= MOSTLY
}

/**
 * Finds the column of won and lost. Where each row names a different bidder it is only that bidder's status. Otherwise
 * the table is one firm's log, so a plain "Bid" and a plain "Estimate" in it are that firm's own.
 */
export function recogniseOwnLog(table: Table, fields: Field[]): void {
  const open = fields.filter(({ given }) => !given)
  const result =
    withRole(fields, 'result')[0] ??
    withRole(open, 'status', 'rank', 'ignore', 'bidder', 'named-bid', 'id').find((field) =>
      holdsResults(table, field),
    )
  if (!result) return
  const hasOurBid = withRole(fields, 'our-bid').length > 0
  const bidder = rowBidder(fields.filter((field) => field !== result))
  const someLost = rowsWith(table, result).some((row) => faredIn(row, result) === 'lost')
  const oneFirm = bidder && table.rows.length > 1 && valuesIn(table.rows, bidder).size === 1
  const plainBids = withRole(open, 'amount').filter(({ place, owner }) => place === undefined && !owner)
  // An owner's list of awards says "Awarded" in every row.
  const isLog = hasOurBid || ((!bidder || oneFirm) && plainBids.length > 0 && (someLost || result.given))
  if (!isLog) return

  Object.assign(result, { role: 'result', owner: undefined, place: undefined })
  if (!hasOurBid) {
    if (bidder) bidder.role = 'ignore'
    for (const field of plainBids.filter(({ heading }) => !/competit|rival/i.test(heading)))
      field.role = plainBids.length > 1 && wordingOf(field.heading).has('cost') ? 'our-estimate' : 'our-bid'
  }
  if (withRole(fields, 'our-estimate').length) return
  for (const field of withRole(open, 'estimate'))
    if (wordingOf(field.heading).only('estimate', 'cost', 'total', 'amount', 'base'))
      field.role = 'our-estimate'
}
