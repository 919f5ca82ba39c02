import { LIMITS } from '../../portfolio/limits'
import type { Cell } from '../files/sheet'

export type Decimal = 'point' | 'comma'

/** An amount's value under each decimal mark: NaN where that mark cannot have been meant. */
export interface Amount {
  point: number
  comma: number
  /** A footnote mark or a remark in brackets that came with it. */
  mark: string
}

const CODES =
  'USD|EUR|GBP|CAD|AUD|NZD|CHF|JPY|CNY|RMB|INR|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|BGN|TRY|RUB|UAH|ZAR|BRL|MXN|ARS|' +
  'CLP|COP|PEN|SGD|HKD|KRW|TWD|THB|MYR|IDR|PHP|VND|AED|SAR|QAR|KWD|ILS|EGP|NGN|KES|MAD|PKR'
const CURRENCY = `(?:(?:US|CA?|AU?|NZ|HK|S|R|MX)?\\p{Sc}(?: ?(?:${CODES}|US|CA|GB|AU|NZ))?|(?:${CODES})(?: ?\\p{Sc})?|euros?|dollars?|kr\\.?|zł|Kč|Ft|S?Fr\\.?|Rs\\.?|lei|円|元)`
const SCALES: [RegExp, number][] = [
  [/^(?:k|thousand|tsd\.?)$/i, 1e3],
  [/^(?:m|mm|mn|mio\.?|mill?\.?|mln|millions?)$/i, 1e6],
  [/^(?:bn|billion|mrd\.?)$/i, 1e9],
]
const SCALE = SCALES.map(([words]) => words.source.slice(1, -1)).join('|')
const AMOUNT = new RegExp(
  `^([-+(])? ?(${CURRENCY})? ?([-(])? ?([.,]?\\d[\\d.,' ]*?)(?:[.,]-{1,2})?(e[-+]?\\d{1,3})? ?(${SCALE})? ?` +
    `(\\))? ?(?:${CURRENCY})?(?: ?(?:HT|TTC|net|netto|brutto))? ?([-)])?$`,
  'iu',
)
const MARK = /^[*†‡^]+ ?| ?(?:[*†‡^#¹²³⁴⁵⁶⁷⁸⁹]+|(?<=\d ?\p{Sc}? ?)(?:\([^()]{1,60}\)|\[[^\]]{1,20}\]))$/gu
/** The two commonest forms are tried first, for speed. */
const PLAIN = /^-?\d{1,15}(?:\.\d{1,2})?$/
const DOLLARS = /^\$?[1-9]\d{0,2}(?:,\d{3}){0,4}\.\d\d$/
const LARGEST = LIMITS.magnitude

/** Groups are threes, or India's twos before the last three. */
const formOf = (group: string, decimal: string): RegExp =>
  new RegExp(
    `^(?:\\d*|[1-9]\\d{0,2}(?:[${group}' ]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3})(?:[${decimal}]\\d*)?$`,
  )
const FORMS = { point: formOf(',', '.'), comma: formOf('.', ',') }

function valueOf(digits: string, decimal: Decimal): number {
  if (!FORMS[decimal].test(digits)) return NaN
  return Number(
    decimal === 'point' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.'),
  )
}

export function parseAmount(cell: Cell): Amount | undefined {
  if (typeof cell === 'number')
    return Math.abs(cell) <= LARGEST ? { point: cell, comma: cell, mark: '' } : undefined
  if (PLAIN.test(cell)) return { point: +cell, comma: cell.includes('.') ? NaN : +cell, mark: '' }
  if (DOLLARS.test(cell)) return { point: +cell.replace(/[$,]/g, ''), comma: NaN, mark: '' }
  if (cell.length > 100 || !/[\d０-９]/.test(cell)) return undefined

  let mark = ''
  const bare = cell.replace(MARK, (found) => ((mark += found.trim()), ''))
  const match = AMOUNT.exec(
    bare.normalize('NFKC').replace(/[−–—]/g, '-').replace(/[’`]/g, "'").replace(/^'/, ''),
  )
  if (!match) return undefined
  const [, lead = '', currency = '', inner = '', digits, exponent = '', scale = '', close = '', trail = ''] =
    match
  const signs = lead.replace('+', '') + inner + close + trail
  if (!['', '-', '()'].includes(signs)) return undefined

  const factor =
    (signs ? -1 : 1) * Number(`1${exponent}`) * (SCALES.find(([words]) => words.test(scale))?.[1] ?? 1)
  const [point, comma] = (['point', 'comma'] as const).map((decimal) => {
    const value = valueOf(digits.trim(), decimal) * factor
    return Math.abs(value) > LARGEST ? NaN : exponent || scale ? Number(value.toPrecision(15)) : value
  })
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined
  // Nobody writes "$84,500" for 84 and a half dollars, "$1.250m" for over a billion, or groups digits before an exponent.
  const pointOnly =
    (/[$£¥₹]/.test(currency) && (digits.includes(',') || scale)) || (exponent && digits.includes('.'))
  if (pointOnly && !Number.isNaN(point) && point !== comma) return { point, comma: NaN, mark }
  return { point: exponent && digits.includes(',') ? NaN : point, comma, mark }
}

/** The decimal mark that an amount proves, if it can be read in only one way. */
export function decimalShownBy({ point, comma }: Amount): Decimal | undefined {
  if (Number.isNaN(comma)) return 'point'
  return Number.isNaN(point) ? 'comma' : undefined
}

/** Whether a cell says, in one of the usual ways, that it has no value. */
export const saysNothing = (cell: Cell): boolean =>
  cell === '' ||
  /^(?:\p{Sc}? ?[-–—_.\s]*\p{Sc}?|n\/?a|n\.a\.?|n\/?b|dnb|nil|null|none|x|no (?:bid|offer|quote)s?|did not bid|not bid|declined|kein angebot|k\.a\.|néant|pas d'offre|sin oferta|geen inschrijving|n\.v\.t\.?)$/iu.test(
    String(cell),
  )

export const toCents = (amount: number): number => Math.round(amount * 100 * (1 + Number.EPSILON)) / 100
