import { textAt, type Row } from '../files/sheet'
import { wordingOf } from '../tables/wording'
import { saysNothing } from '../../notation/amounts'
import { isSubtotalLabel } from './bidder-names'
import type { Field } from './field'
import type { Entry } from './line-sums'
import { isVersionLabel } from '../tables/scope'

export interface LineKind extends Pick<Entry, 'label' | 'alternate'> {
  /** `aside`: a figure about the bids, such as their rank or their difference from the estimate. */
  kind: Entry['kind'] | 'aside'
}

const TOTAL =
  /\b(?:sub-?)?tota+le?s?\b|summe\b|\bgesamt|(?:carried|brought) (?:forward|to|from)|basis of award|\b(?:bid|tender) (?:amount|sum|price)\b/i
export const ALTERNATE_ITEM =
  /^(?:add(?:itive)?\.? |bid |deduct(?:ive)? )?(?:alt|alternate|alternative|option)(?:\b|\d)/i
export const ALTERNATE_TITLE = /\b(?:alt|alternates?|alternatives?|additives?|options?|optional)(?:\b|\d)/i

/** Such a row is a total even if it adds up the quantities too. */
export const isPlainTotal = (text: string): boolean =>
  /tota|summe/i.test(text) &&
  wordingOf(text).only(
    'total',
    'subtotal',
    'bid',
    'amount',
    'base',
    'project',
    'tender',
    'asRead',
    'corrected',
  )

/** Tells line items from totals by their labels, and by whether they are measured in `measures`. */
export function lineKind(row: Row, labels: Field[], measures: Field[]): LineKind {
  const texts = labels.map(({ index }) => textAt(row, index)).filter((text) => /\p{L}/u.test(text))
  const label = texts.join(' ')
  const alternate = texts.some((text) => ALTERNATE_ITEM.test(text))
  const [counted, ...priced] = measures.map(
    ({ index }) => /\d|^l\.?s/i.test(textAt(row, index)) && !TOTAL.test(textAt(row, index)),
  )
  // A total in merged cells stands under the unit price.
  if (texts.length && texts.every(isPlainTotal)) return { kind: 'total', label, alternate }
  if (
    counted ||
    (priced.includes(true) && !(TOTAL.test(label) && (wordingOf(label).known || isSubtotalLabel(label))))
  )
    return { kind: 'line', label, alternate }

  const wording = wordingOf(label)
  const isAside =
    /%|\bdiff|\bvariance|\brank\b|\bbond\b|\baddend/i.test(label) ||
    (wording.known && wording.has('derived', 'rank', 'duration', 'status', 'date'))
  const charge =
    wording.has('tax') ||
    /conting|discount|rabatt|nachlass|allowance|mobili|insurance|performance|payment/i.test(label)
  if (isVersionLabel(label)) return { kind: 'total', label, alternate }
  const saysTotal = measures.length
    ? TOTAL.test(label)
    : texts.some((text) => TOTAL.test(text) && (isSubtotalLabel(text) || wordingOf(text).known))
  if (isAside && !charge && !(saysTotal && !/%|diff|over|under/i.test(label)))
    return { kind: 'aside', label, alternate }
  const numbered = labels.some(({ index, role }) => role === 'item' && !saysNothing(textAt(row, index)))
  if (saysTotal || (!label && !numbered)) return { kind: 'total', label, alternate }
  return { kind: measures.length ? 'doubtful' : 'line', label, alternate }
}
