import { plainLetters, wordingOf } from '../tables/wording'
import { saysNonResponsive } from './non-responsive'

/** The estimate often poses as a bidder: "Eng Est", "Engineer's Opinion of Probable Cost", "City estimate". */
export function isEstimateName(name: string): boolean {
  const words = wordingOf(name)
  if (!words.has('estimate', 'budget', 'engineer') || words.has('derived', 'quantity', 'date')) return false
  // "Construction budget" is an estimate, but "Budget Construction" a firm.
  if (/^budget (?:construction|works?)$/i.test(name)) return false
  if (words.known)
    return !words.has('bidder') && (words.has('estimate', 'budget') || !words.has('work', 'other'))
  return (
    /estimate\b|estimation|schatzung|raming|presupuesto|opinion of|\beng\w*\W+(?:s )?est\b|^\w*do?t (?:ee|est\.?|engineer)$/.test(
      plainLetters(name),
    ) && !/\b(?:inc|llc|ltd|gmbh)\b/i.test(name)
  )
}

export const soundsLikeFirm = (name: string): boolean =>
  /\b(?:inc|llc|l\.l\.c|lp|ltd|limited|plc|pty|corp\w*|co|company|jv|gmbh|ag|kg|bv|sa|sarl|srl|sons|bros|brothers|group|construct\w*|contract(?:ing|ors?)|builders|paving|excavating)\b/i.test(
    name,
  )

export const estimateKey = (name: string) => (wordingOf(name).has('our') ? 'ourEstimate' : 'estimate')

/** "Average", "Grand total" or "Low bid" where a bidder's name or a tender's number should be. */
export function isSummaryName(name: string): boolean {
  const words = wordingOf(name)
  if (!words.known || words.has('work', 'other')) return false
  if (words.has('bidder') && (words.ordinal !== undefined || !/bidders/i.test(name))) return false
  return (
    words.has('total', 'subtotal', 'derived') ||
    words.only('amount') ||
    (words.has('winner') && words.has('bid', 'amount', 'price'))
  )
}

const SUBTOTAL_WORD =
  /^(?:(?:sub-?|sous-)?totaa?le?s?|sum|\p{L}*summe|gesamt|ergebnis|average|avg\.?|mean|count|mittelwert|moyenne|promedio)$/iu

/** A subtotal row names its group: "C-101 Average", "Total for C-101". */
export function isSubtotalLabel(text: string): boolean {
  const words = text.split(/[ :]+/).filter(Boolean)
  return [words[0], words.at(-1)].some((word = '') => SUBTOTAL_WORD.test(word))
}

/** Takes a rank, a footnote mark or a remark such as "(non-responsive)" off a name. */
export function splitName(written: string): { name: string; mark: string } {
  const text = written.replace(/^\(\d\d?\) (?=.)/, '')
  const [remark = ''] = /[([][^()[\]]*[)\]]$| [-–] [^–]*$/.exec(text) ?? []
  if (
    remark &&
    (saysNonResponsive(remark) ||
      /^\W*(?:apparent )?(?:low(?: bid(?:der)?)?|awarded|winner)\W*$/i.test(remark))
  ) {
    return { name: text.slice(0, -remark.length).trim(), mark: remark }
  }
  const [, before, name, after] = /^([*†‡^]*) ?(.*?) ?([*†‡^¹²³]*)$/.exec(text) ?? ['', '', text, '']
  return { name: name || text, mark: before === after ? '' : before || after }
}

/** Spellings of one name within a file differ in case, spacing and punctuation. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s.,]+/g, '') || name
