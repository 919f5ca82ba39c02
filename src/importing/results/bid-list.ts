// All of a tender's bids in one cell: "Acme | $1,250,000; Birch | $1,310,000", or the amounts alone, or JSON.
import { extent } from 'd3-array'
import { parseAmount } from '../../notation/amounts'
import { isDate } from '../../notation/dates'
import type { Cell } from '../files/sheet'
import { wordingOf } from '../tables/wording'
import { saysNonResponsive } from './non-responsive'

export interface ListedBid {
  /** Empty where the cell has only amounts. */
  name: string
  /** As written, with any remark in brackets. */
  amount: Cell
}

const SIGN = '(?:(?:US|CA?|AU?|NZ)?\\p{Sc}|(?:USD|EUR|GBP|CAD|AUD|CHF|INR|JPY|Rs\\.?))'
const SCALE = '(?: ?(?:[kKmM]|million|lakhs?|crores?)(?!\\p{L}))'
const GROUPED = "\\d{1,3}(?:,\\d\\d)*(?:[,.' ]\\d{3})+(?:[.,]\\d\\d?)?"
const END = '(?= ?(?:[;|/,)\\]]|\\(|$))'
/** A number in a name, as in "Paving 2000 Ltd", has no sign of money, is short, and does not end its entry. */
const MONEY = new RegExp(
  `(?<![\\p{L}\\d.]|\\d[-/])(?:${SIGN} ?(?:${GROUPED}|\\d+(?:[.,]\\d\\d?)?)${SCALE}?|${GROUPED}|\\d{5,}(?:[.,]\\d\\d?)?|` +
    `(?<=[:=|(] ?)\\d+(?:[.,]\\d\\d?)?${SCALE}${END}|(?<=^|[:=|(;] ?)\\d{3,4}(?:[.,]\\d\\d?)?${END})(?![\\d]|-\\d)` +
    '(?: ?(?:[€円]|EUR|USD|GBP|CHF)(?! ?\\d))?(?:/-)?[*†‡^]*',
  'gu',
)
const EDGES = /^[-–\s;|/,:=@~#)\]'"]+|[-–\s;|/,:=@~#(['"]+$/g
const LEADING_REMARK = /^[\s,]*(?:[([]([^()[\]]*)[)\]]|[-–|]? ?([^;|()]*)(?=[;)]|$))/

const bareName = (text: string): string =>
  (
    text
      .replace(EDGES, '')
      .split(/ ?[;|] ?| \/ /)
      .at(-1) ?? ''
  ).replace(/^(?:\d\d?(?:[.):]|st|nd|rd|th):?|and) | (?:bid|at|with|for)$/g, '')

function inJson(text: string): ListedBid[] | undefined {
  let value: unknown
  try {
    value = JSON.parse(text.includes('"') ? text : text.replaceAll("'", '"'))
  } catch {
    return undefined
  }
  const entries: unknown[] = Array.isArray(value) ? value : Object.entries(value ?? {})
  return entries.flatMap((entry) => {
    const cells = Object.entries(typeof entry === 'object' ? (entry ?? {}) : [entry]).filter(
      (pair): pair is [string, Cell] => ['string', 'number'].includes(typeof pair[1]),
    )
    const find = (test: (cell: Cell) => unknown, key: RegExp) =>
      cells.filter(([, cell]) => test(cell)).find(([name]) => /^\d$/.test(name) || key.test(name))?.[1]
    const amount = find(parseAmount, /amo?u?n?t|price|bid$|total|value/i)
    const name = find((cell) => !parseAmount(cell), /name|bidder|firm|vendor|company|contractor|supplier/i)
    const remark = find((cell) => saysNonResponsive(String(cell)), /status|remark|note|result/i)
    return amount === undefined ? [] : { name: `${name ?? ''}${remark ? ` (${remark})` : ''}`, amount }
  })
}

/** The amounts are found first, since any mark, or a line break that is now a space, may part the entries. */
export function bidsInCell(text: string): ListedBid[] {
  const parsed = /^[[{]/.test(text) ? inJson(text) : undefined
  if (parsed) return parsed
  const amounts = [...text.matchAll(MONEY)]
  const gaps = text.split(MONEY)
  const remarks = amounts.map((_, at) => {
    const [whole = '', bracketed, plain] = LEADING_REMARK.exec(gaps[at + 1]) ?? []
    const remark = bracketed ?? plain ?? ''
    const flagged = saysNonResponsive(remark)
    if (flagged || (bracketed && wordingOf(remark).known)) gaps[at + 1] = gaps[at + 1].slice(whole.length)
    return flagged ? ` (${remark.trim()})` : ''
  })
  const namesFirst = /\p{L}/u.test(bareName(gaps[0]))
  return amounts.map(([amount], at) => {
    const name = bareName(gaps[namesFirst ? at : at + 1])
    const bracketed = /^\((.*?)\)?$/.exec(name)?.[1]
    const closed = /\([^)]*$/.test(name) ? `${name})` : name
    return { name: /\p{L}/u.test(name) ? (bracketed ?? closed) : '', amount: amount + remarks[at] }
  })
}

/** The names that go with a cell of `count` amounts, if it has as many. */
export function namesInCell(text: string, count: number): string[] | undefined {
  const splits = [/$^/, /\s*[;|]\s*/, / \/ /, /['"], ?['"]/, /, ?(?!\s*(?:inc|llc|ltd|l\.l\.c|lp)\b)/i, /\//]
  return splits
    .map((mark) => text.split(mark).map((name) => name.replace(EDGES, '').replace(/^\[['"]?/, '')))
    .map((names) => names.filter(Boolean))
    .find(({ length }) => length === count)
}

const ADDRESS =
  /\b(?:st|street|rd|ave|avenue|blvd|box|suite|hwy)\b|\b\p{Lu}{2},? \d{5}\b|\d (?:to|and) \p{Sc}?\d/iu
/** Bids for one job are seldom further apart. */
const WIDEST_RATIO = 5

/** "1187450,1302800" would be one amount only with more decimals than anyone writes. */
const isOneAmount = (text: string): boolean => Boolean(parseAmount(text)) && !/^\d{5,},\d{5,}$/.test(text)

/** "Acme: 1187450" or "Acme ($1,187,450)", but not a firm with its number: "Acme (20417)". */
const isNamedBid = (text: string): boolean =>
  /\p{Sc} ?\d|[:=|] ?\d|\d,\d{3}/u.test(text) && !parseAmount(text) && Boolean(bidsInCell(text)[0]?.name)

export function listsSeveralBids(text: string): boolean {
  if (!/\d\d[^]*[^\d.][^]*\d\d/.test(text) || isOneAmount(text) || isDate(text)) return false
  const bids = bidsInCell(text)
  const [low = 0, high = 0] = extent(bids, ({ amount }) => {
    const { point = NaN, comma = NaN } = parseAmount(amount) ?? {}
    return Math.max(point || 0, comma || 0)
  })
  const named = bids.every(({ name }) => !/^\p{Ll}/u.test(name))
  const signed = /[\p{Sc}|:;{]|\d[,.]\d{3}/u.test(text)
  return bids.length > 1 && high < low * WIDEST_RATIO && named && (signed || !ADDRESS.test(text))
}

/** Under a heading that speaks of bids, one such cell is enough, since many tenders draw a single bid. */
export function holdsBidLists(sample: Cell[], headedAsBids: boolean): boolean {
  const texts = sample.map(String)
  const several = texts.filter((text) => listsSeveralBids(text) || (headedAsBids && isNamedBid(text))).length
  if (!several || (!headedAsBids && several < texts.length / 4)) return false
  // One cell with two amounts in a column of plain ones is a slip or a correction.
  const plain = texts.filter(isOneAmount).length
  return plain <= 2 * several && texts.filter((text) => bidsInCell(text).length).length >= 0.8 * texts.length
}
