// The one grammar of written numbers. It lists what a text could mean; the user's region or the
// rest of a file's column then chooses.
import { LIMITS } from '../portfolio/limits'

export type Decimal = 'point' | 'comma'

/** An amount's value under each decimal mark: NaN where that mark cannot have been meant. */
export interface Amount {
  point: number
  comma: number
  /** The footnote marks and remarks in brackets that came with it. */
  mark: string
  inCurrency?: boolean
}

/** ISO 4217 codes, but for those that are also everyday words, such as ALL and TOP. */
const CODES =
  'USD|EUR|GBP|CAD|AUD|NZD|CHF|JPY|CNY|RMB|INR|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|BGN|TRY|RUB|UAH|ZAR|BRL|MXN|ARS|' +
  'CLP|COP|PEN|SGD|HKD|KRW|TWD|THB|MYR|IDR|PHP|VND|AED|SAR|QAR|KWD|ILS|EGP|NGN|KES|MAD|PKR|BDT|LKR|NPR|BHD|OMR|' +
  'JOD|IQD|TND|DZD|GHS|TZS|UGX|ETB|ZMW|BWP|NAD|MUR|XOF|XAF|XCD|JMD|TTD|BBD|GTQ|UYU|PYG|RSD|MKD|KZT|UZS|AZN|FJD|PGK'
const CURRENCY =
  `(?:(?:US|CA?|AU?|NZ|HK|S|R|MX|CN|JP|NT|EC)?\\p{Sc}(?: ?(?:${CODES}|US|CA|GB|AU|NZ))?|(?:${CODES})(?: ?\\p{Sc})?|` +
  'euros?|dollars?|pounds?|yen|rupees?|kr\\.?|zł|Kč|Ft|S?Fr\\.?|R[sp][.:]?|RM|lei|円也?|元)'
/** Signs that count only before the digits: the rand's R, and the backslash that Shift-JIS has for the yen sign. */
const LEADING_CURRENCY = `(?:${CURRENCY}|R(?= \\d|\\d+[ ,.]\\d)|\\\\|金)`

/** Words that multiply a number, each with its power of ten. */
const SCALES: [string, number][] = [
  ['k|thousands?|tsd\\.?|千', 3],
  ['万', 4],
  ['lakhs?|lacs?', 5],
  ['m|mm|mn|mio\\.?|mill?\\.?|mln|millions?|百万', 6],
  ['crores?|cr\\.?|千万', 7],
  ['億', 8],
  ['b|bn|billions?|mrd\\.?', 9],
]
const SCALE_WORDS = SCALES.map(([words, power]) => [new RegExp(`^(?:${words})$`, 'i'), power] as const)

/** The power of ten that a word such as "k", "million" or "lakh" stands for. */
const powerOf = (word: string): number | undefined => SCALE_WORDS.find(([words]) => words.test(word))?.[1]

const AMOUNT = new RegExp(
  [
    '^(?<lead>[-+(])?',
    `(?<before>${LEADING_CURRENCY})?`,
    '(?<inner>[-(])?',
    // A dash in place of the cents closes a round sum: 500,- and India's 500/-.
    "(?<digits>[.,]?\\d[\\d.,' ]*?)(?:[.,]-{1,2}| ?/[-=])?(?:e(?<exponent>[-+]?\\d{1,3}))?",
    `(?<scale>${SCALES.map(([words]) => words).join('|')})?`,
    '(?<close>\\))?',
    `(?<after>${CURRENCY})?(?: ?(?:HT|TTC|net|netto|brutto|only))?`,
    '(?<trail>[-)])?$',
  ].join(' ?'),
  'iu',
)
const ONE_MARK = '[*†‡§^#¹²³⁴⁵⁶⁷⁸⁹]|\\([^()]{1,60}\\)|\\[[^\\]]{1,20}\\]'
const MARKS = new RegExp(
  `^[*†‡^]+ ?|(?<=\\d[^\\d(]{0,12})(?: ?(?:${ONE_MARK}))(?:[ ,]{0,2}(?:${ONE_MARK}|\\+)){0,9}$`,
  'gu',
)
/** The two commonest forms are tried first, for speed. */
const PLAIN = /^-?\d{1,15}(?:\.\d{1,2})?$/
const DOLLARS = /^\$?[1-9]\d{0,2}(?:,\d{3}){0,4}\.\d\d$/
const LONGEST = 100

/** Groups are threes, parted by one kind of mark, or India's twos before the last three. */
const formOf = (group: string, decimal: string): RegExp =>
  new RegExp(
    `^(?:\\d*|[1-9]\\d{0,2}([${group}' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3})(?:[${decimal}]\\d*)?$`,
  )
const FORMS = { point: formOf(',', '.'), comma: formOf('.', ',') }

/** Shifting the exponent keeps 1.1m exact, which multiplying would not. */
function valueOf(digits: string, decimal: Decimal, power: number): number {
  if (!FORMS[decimal].test(digits)) return NaN
  const plain =
    decimal === 'point' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.')
  return Number(`${plain}e${power}`)
}

/** Japanese sums come in parts: 1億2,000万円 is 120,000,000 yen. */
function joinMyriads(text: string): string {
  const [, before, high = '0', middle = '0', low = '0', after] =
    /^(\D*)(?:(\d[\d,]*)億)?(?:(\d[\d,]*)万)?(\d[\d,]*)?(円?)$/.exec(text) ?? []
  if (before === undefined || !/[億万]\d/.test(text)) return text
  return before + (valueOf(high, 'point', 8) + valueOf(middle, 'point', 4) + valueOf(low, 'point', 0)) + after
}

/** Full-width digits, direction marks, and the many dashes and apostrophes, made plain. */
export const plainSigns = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–—‐‑△▲]/g, '-')
    .replace(/[’`]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()

/** An amount of any size, times ten to the power `shift`. */
export function amountIn(text: string, shift = 0): Amount | undefined {
  if (text.length > LONGEST || !/[\d０-９]/.test(text)) return undefined
  let mark = ''
  const bare = text.replace(MARKS, (found) => ((mark += found.trim()), ''))
  const parts = AMOUNT.exec(joinMyriads(plainSigns(bare).replace(/^'/, '')))?.groups
  if (!parts) return undefined
  const { lead = '', before = '', inner = '', digits, exponent, scale, close = '', after, trail = '' } = parts
  const signs = lead.replace('+', '') + inner + close + trail
  // "($000)" names a unit.
  if (!['', '-', '()'].includes(signs) || (digits === '000' && signs)) return undefined
  // In accounts, "Cr" marks a credit.
  if (/^cr\.?$/i.test(scale ?? '') && !/₹|rs|inr/i.test(before + after)) return undefined

  const power = shift + Number(exponent ?? 0) + (powerOf(scale ?? '') ?? 0)
  const [point, comma] = (['point', 'comma'] as const).map((decimal) => {
    const size = valueOf(digits.trim(), decimal, power)
    return signs && size ? -size : size
  })
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined
  const found = { mark, inCurrency: !!(before || after) }
  // Nobody writes "$84,500" for 84 and a half dollars, "$1.250m" for over a billion, or groups digits before an exponent.
  const pointOnly =
    (/[$£¥₹円\\]|^rs/i.test(before || (after === '円' ? after : '')) && (digits.includes(',') || scale)) ||
    (exponent && digits.includes('.'))
  if (pointOnly && !Number.isNaN(point) && point !== comma) return { point, comma: NaN, ...found }
  return { point: exponent && digits.includes(',') ? NaN : point, comma, ...found }
}

const withinLimit = (value: number): number => (Math.abs(value) <= LIMITS.magnitude ? value : NaN)

/** A cell of a file, which may hold a number already. */
export function parseAmount(cell: string | number): Amount | undefined {
  if (typeof cell === 'number')
    return Math.abs(cell) <= LIMITS.magnitude ? { point: cell, comma: cell, mark: '' } : undefined
  if (PLAIN.test(cell)) return { point: +cell, comma: cell.includes('.') ? NaN : +cell, mark: '' }
  if (DOLLARS.test(cell))
    return { point: +cell.replace(/[$,]/g, ''), comma: NaN, mark: '', inCurrency: cell[0] === '$' }
  const amount = amountIn(cell)
  if (!amount) return undefined
  const [point, comma] = [withinLimit(amount.point), withinLimit(amount.comma)]
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { ...amount, point, comma }
}

/** The separate marks in an amount's `mark`: "**" is one, while "*^", "(1)(2)" and "(1, 2)" are two each. */
export const footnoteMarks = (mark: string): string[] =>
  (mark.match(/\([^()]*\)|\[[^\]]*\]|([^\s,])\1*/gu) ?? []).flatMap((one) =>
    /^[([]\w\d?(?:, ?\w\d?)+.$/.test(one)
      ? one
          .slice(1, -1)
          .split(/, ?/)
          .map((label) => one[0] + label + one.at(-1))
      : [one],
  )

/** The decimal mark that an amount proves, if it can be read in only one way. */
export function decimalShownBy({ point, comma }: Amount): Decimal | undefined {
  if (Number.isNaN(comma)) return 'point'
  return Number.isNaN(point) ? 'comma' : undefined
}

const ACCOUNTING_ZERO = new RegExp(`^(?:${CURRENCY} ?-|- ?${CURRENCY})$`, 'iu')

/** Excel's accounting format shows 0 as a dash beside the currency: "$ -". */
export const isAccountingZero = (text: string): boolean => ACCOUNTING_ZERO.test(plainSigns(text))

/** Whether a cell says, in one of the usual ways, that it has no value. */
export const saysNothing = (cell: string | number): boolean =>
  cell === '' ||
  /^(?:\p{Sc}? ?[-–—－_.\s]*\p{Sc}?|n\/?a|n\.a\.?|n\/?b|dnb|nil|null|none|x|no (?:bid|offer|quote)s?|did not bid|not bid|declined|kein angebot|k\.a\.|néant|pas d'offre|sin oferta|geen inschrijving|n\.v\.t\.?|辞退|不参加?|未入札|なし)$/iu.test(
    String(cell),
  )

export const toCents = (amount: number): number => Math.round(amount * 100 * (1 + Number.EPSILON)) / 100
