import type { AmountUnit } from '../options'
import { MEANINGS, ORDINALS, type Meaning } from './dictionary'
import { unitIn, withoutUnit } from './units'
import { withJapaneseInEnglish } from './japanese'

/** What the words of a heading or label mean. */
export interface Wording {
  /** Whether any of these meanings is among them. */
  has(...meanings: Meaning[]): boolean
  /** Whether they mean nothing but these. */
  only(...meanings: Meaning[]): boolean
  /** Whether it has a known word and no unknown one. */
  known: boolean
  /** The 2 of "Bidder 2" or "2nd bid". */
  ordinal: number | undefined
  /** The thousands of "Bid ($000)". */
  unit: AmountUnit | undefined
}

const CURRENCIES =
  /\b(?:usd|eur|euros?|gbp|cad|aud|nzd|chf|sek|nok|dkk|pln|inr|zar|mxn|dollars?|rs|rupees?|jpy|yen|cny|rmb|krw|aed|sgd|hkd|czk|huf|brl|php|pounds)\b/g

/** What owners call the price that they expect to pay. */
const OWNERS_PRICE =
  /\b(?:(?:target|guide|reference|planned|reserve|reservation|upset|scheduled|indicative|benchmark|sanctioned|advertised|predetermined|starting) ?(?:price|cost|value|amount)|(?:amount|value|cost) put to tender|expected price|approved budget for the contract)\b/

/** The letter of "Schedule B" is no word. */
const LETTERED_PART =
  /\b(schedule|sched|section|part|phase|division|alternate|alt|option|lot) (?:[a-z]|[ivx]+)\b/g

export const plainLetters = (text: string): string =>
  text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss')

function wordsOf(text: string): string[] {
  const spaced = withJapaneseInEnglish(withoutUnit(text))
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/#|№|\bn[°º]/gi, ' number ')
    .replace(/%|±/g, ' percent ')
  const words = plainLetters(spaced)
    .replace(CURRENCIES, ' ')
    .replace(/\b(?:(?:dd|mm|yy|yyyy)[-/.]?){3}\b/, 'date')
    .replace(/\bu of m\b/, 'uom')
    .replace(OWNERS_PRICE, 'estimate')
    .replace(/^reserve$/, 'estimate')
    .replace(/\bgrand[- ]?(?=tota|sum)/, '')
    .replace(/\blow(?:est)? limit\b/, 'minimum')
    .replace(LETTERED_PART, '$1')
    .replace(/(?<=\b(?:price|amount|id|name|bid) )[a-h]$/, (letter) => String(letter.charCodeAt(0) - 96))
    .replace(/\b(?:won by|lost to)\b/, 'winner')
    .replace(/^(?:sell|selling)(?: price)?$/, 'our price')
    .replace(/\b(mark|runner)[- ]up\b/, (_, word) => (word === 'mark' ? 'markup' : word))
    .replace(/\bappel d.offres?|\braison sociale/, (found) => (found[0] === 'a' ? 'appel' : 'entreprise'))
    .replace(/(\d)(?:st|nd|rd|th)\b/g, '$1')
  return words.match(/\p{L}+|\d+/gu) ?? []
}

/** Splits compounds such as "Angebotssumme" and "projectid" into known words. */
function meaningsOf(word: string, parts = 3): Meaning[] | undefined {
  const whole = MEANINGS.get(word) ?? (word.length > 3 ? MEANINGS.get(word.replace(/s$/, '')) : undefined)
  if (whole || parts === 1 || word.length > 40) return whole
  for (let cut = word.length - 2; cut >= 3; cut--) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)]
    if (tail.length < 3 && !['id', 'nr', 'no'].includes(tail)) continue
    const first = meaningsOf(head, 1)
    const rest = first && meaningsOf(tail, parts - 1)
    if (rest) return [...first, ...rest]
  }
  return undefined
}

function read(text: string): Wording {
  const meanings = new Set<Meaning>()
  let unknown = false
  let ordinal: number | undefined
  for (const word of wordsOf(text)) {
    const place = /^\d\d?$/.test(word) ? +word : ORDINALS.get(word)
    const found = place === undefined ? meaningsOf(word) : []
    ordinal ??= place
    unknown ||= !found
    found?.forEach((meaning) => meanings.add(meaning))
  }
  meanings.delete('filler')
  const any = (...wanted: Meaning[]) => wanted.some((meaning) => meanings.has(meaning))
  // "County" is a column of its own, but only says whose a "County estimate" or a "State project number" is.
  const owned = any('estimate', 'budget', 'engineer') || (any('tender', 'project') && any('number'))
  if (owned) meanings.delete('region')
  if (meanings.delete('place')) meanings.add(owned ? 'client' : 'other')
  // "2nd", "Runner-up" and India's "L2" stand beside "Winner", while "A1" is a firm.
  if (!meanings.size && ordinal && /\p{L}\p{L}|^l/iu.test(text)) meanings.add('winner')
  const known = !unknown && meanings.size > 0
  return {
    has: any,
    only: (...allowed) => known && [...meanings].every((meaning) => allowed.includes(meaning)),
    known,
    ordinal,
    unit: unitIn(text),
  }
}

const MOST_REMEMBERED = 20_000
const remembered = new Map<string, Wording>()

export function wordingOf(text: string): Wording {
  let wording = remembered.get(text)
  if (!wording) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear()
    remembered.set(text, (wording = read(text.slice(0, 200))))
  }
  return wording
}
