import { plainLetters, wordingOf } from '../tables/wording'
import { saysNonResponsive } from './non-responsive'
import { countsBids } from '../tables/labels'

const LEGAL_FORM =
  /\b(?:inc|llc|l\.l\.c|llp|ltd|limited|plc|pty|corp\w*|co|company|gmbh|sons|bros|group)\.?$/i

export const hasLegalForm = (name: string): boolean => LEGAL_FORM.test(name)

/**
 * The estimate often poses as a bidder: "Eng Est", "Engineer's Opinion of Probable Cost", "City estimate". A name's last
 * word says what it is: "Construction budget" is an estimate, but "Budget Construction" and "Best Engineering" are firms.
 */
export function isEstimateName(name: string): boolean {
  const words = wordingOf(name)
  if (!words.has('estimate', 'budget', 'engineer') || words.has('derived', 'quantity', 'date')) return false
  const subject = name.replace(/\s*[(,:–].*|\s(?:by|of|for|-)\s.*/i, '') || name
  const last = subject.split(' ').at(-1) ?? ''
  if (
    soundsLikeFirm(last) ||
    /^(?:engineering|works?)$/i.test(last) ||
    /\s(?:engineer|architect|consultant)s$/i.test(subject)
  )
    return false
  if (LEGAL_FORM.test(name) && !/estimate\b/i.test(subject)) return false
  if (words.known && words.has('bidder')) return false
  if (words.known && words.has('estimate', 'budget')) return true
  // "City Engineer" is an official, but "Best Engineer" is a firm.
  if (words.known)
    return (
      words.ordinal === undefined &&
      words.only(
        'engineer',
        'client',
        'project',
        'total',
        'amount',
        'price',
        'cost',
        'unit',
        'extension',
        'bid',
      )
    )
  return /estimate(?:$| ?[-(,:*]| (?:by|of|for|total|amount|price|unit|no|\d))|estimation|schatzung|raming|presupuesto|opinion of|\beng\w*\W+(?:s )?est(?:imate)?\b|^\w*do?t (?:ee|est\.?|engineer)$/.test(
    plainLetters(name),
  )
}

/** Whether no firm could be called so. "Budget" and "Architect" could be firms. */
export const isSurelyEstimate = (name: string): boolean => wordingOf(name).has('estimate')

export const soundsLikeFirm = (name: string): boolean =>
  /\b(?:inc|llc|l\.l\.c|lp|ltd|limited|plc|pty|corp\w*|co|company|jv|gmbh|ag|kg|bv|sa|sarl|srl|sons|bros|brothers|group|construct\w*|contract(?:ing|ors?)|builders|paving|excavating)\b/i.test(
    name,
  )

export const estimateKey = (name: string) => (wordingOf(name).has('our') ? 'ourEstimate' : 'estimate')

/** "Average", "Grand total" or "Low bid" where a bidder's name or a tender's number should be. */
export function isSummaryName(name: string): boolean {
  const words = wordingOf(name)
  if (!words.known || words.has('work', 'other') || /engineering|engineers$/i.test(name)) return false
  if (words.has('bidder') && (words.ordinal !== undefined || !/bidders/i.test(name))) return false
  return (
    words.has('total', 'subtotal', 'derived') ||
    words.only('amount') ||
    (words.has('winner') && words.has('bid', 'amount', 'price'))
  )
}

/** Of those, the ones that hardly a firm is called. Firms are called "Delta", "Grand" and "High". */
export const isPlainSummary = (name: string): boolean =>
  countsBids(name) ||
  (isSummaryName(name) &&
    (wordingOf(name).has('bid', 'bidder', 'amount', 'price', 'estimate', 'subtotal') ||
      /tota|gesamt|aver|avg|median|diff|varian|percent|%|count$|highest|schnitt|mittel|moyenne|promedio|gemiddeld|合計|平均/i.test(
        name,
      )))

const SUBTOTAL_WORD =
  /^(?:(?:sub-?|sous-)?totaa?le?s?|sum|\p{L}*summe|gesamt|ergebnis|average|avg\.?|mean|count|mittelwert|moyenne|promedio)$/iu

/** A subtotal row names its group: "C-101 Average", "Total for C-101". */
export function isSubtotalLabel(text: string): boolean {
  const words = text.split(/[ :]+/).filter(Boolean)
  return [words[0], words.at(-1)].some((word = '') => SUBTOTAL_WORD.test(word))
}

const MARK = '(?:[*†‡§^#¹²³⁴⁵⁶⁷⁸⁹]|\\((?:\\d|[a-f])(?:, ?\\w)*\\)|\\[\\w\\])'
const MARKED_NAME = new RegExp(`^([*†‡^]*) ?(.*?) ?(${MARK}(?:[ ,]?${MARK}){0,9}|)$`)

/** Takes a rank, a footnote mark or a remark such as "(non-responsive)" off a name. */
export function splitName(written: string): { name: string; mark: string } {
  const text = written.replace(/^(\d+)\.0$/, '$1').replace(/^\(\d\d?\) (?=.)/, '')
  const [remark = ''] = /[([][^()[\]]*[)\]]$/.exec(text) ?? / [-–] [^–]*$/.exec(text) ?? []
  if (
    remark &&
    (saysNonResponsive(remark) ||
      /^\W*(?:apparent )?(?:low(?: bid(?:der)?)?|awarded|winner)\W*$/i.test(remark))
  ) {
    return { name: text.slice(0, -remark.length).trim(), mark: remark }
  }
  const [, before, name, after] = MARKED_NAME.exec(text) ?? ['', '', text, '']
  return { name: name || text, mark: before === after ? '' : before || after }
}

/** Spellings of one name within a file differ in case, spacing and punctuation. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s.,]+/g, '') || name

/** Another table of the same tender may leave out the legal form too. */
export const firmKey = (name: string): string => nameKey(name.replace(LEGAL_FORM, '').trim() || name)
