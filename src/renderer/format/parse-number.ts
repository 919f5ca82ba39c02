import { numberFormat } from './locale'
import { quoted, type Reading } from './reading'

export type NumberKind = 'number' | 'money' | 'percent' | 'hours' | 'integer'

const POWERS = new Map(
  Object.entries({ k: 3, thousand: 3, m: 6, mn: 6, mio: 6, million: 6, b: 9, bn: 9, billion: 9 }),
)
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency').map((code) => code.toLowerCase()))
const CURRENCY_SIGN = /^(?:[a-z]{0,3}\p{Sc}[a-z]{0,2}|kr\.?|zł|kč|ft|r|fr\.?)$/u
const EXAMPLES: Record<NumberKind, string> = {
  number: '5 or 1.2k',
  money: '850k or 1.2m',
  percent: '12%',
  hours: '900 or 12k',
  integer: '12',
}

export const localMark = (type: 'decimal' | 'group'): string | undefined =>
  numberFormat({})
    .formatToParts(1234567.5)
    .find((part) => part.type === type)?.value

/** In threes, or in India's twos and a three, by one kind of mark. */
const isGrouped = (digits: string): boolean =>
  /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*$/.test(digits) || /^[1-9]\d?(?:,\d\d)+,\d{3}$/.test(digits)

/** The digits as JavaScript spells them, or nothing where they are malformed or could be read two ways. */
function plainDigits(digits: string): string | undefined {
  if (/^\d+$/.test(digits)) return digits
  const marks = digits.replace(/\d/g, '')
  const last = marks[marks.length - 1]
  if (isGrouped(digits) && marks !== localMark('decimal')) {
    const foreign = (marks === '.' || marks === ',') && marks !== localMark('group')
    return foreign ? undefined : digits.replace(/\D/g, '')
  }
  if (last !== '.' && last !== ',') return undefined
  // Where the comma groups digits, "1,25" is as likely a slip for 1,250 as it is 1.25.
  if (marks === ',' && localMark('group') === ',') return undefined
  const [whole, fraction, extra] = digits.split(last)
  if (extra !== undefined || !(/^\d*$/.test(whole) || isGrouped(whole))) return undefined
  return `${whole.replace(/\D/g, '')}.${fraction}`
}

function isUnit(word: string, kind: NumberKind): boolean {
  if (!word) return true
  if (kind === 'money') return CURRENCY_SIGN.test(word) || CURRENCY_CODES.has(word)
  if (kind === 'hours') return /^(?:h|hrs?|hours?)$/.test(word)
  return kind === 'percent' && word === '%'
}

/** Reads `1.2m`, `850k`, `$1,250,000`, `(500)`, `12%` and the local decimal comma. 12% is 0.12. */
export function parseNumber(typed: string, kind: NumberKind = 'number'): Reading<number> {
  const shown = quoted(typed.trim())
  const unreadable = { error: `${shown} is not a number that fits here. Type it like ${EXAMPLES[kind]}.` }
  if (typed.length > 100) return unreadable
  const text = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase()
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .replace(/^\((.*)\)$/, '-$1')
  if (!text) return { error: 'Enter a number.' }
  const parts = /^(\D*?)([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(?:e([+-]?\d{1,3}))?(\D*)$/.exec(text)
  if (!parts) return unreadable
  const [, before, digits, exponent = '0', after] = parts

  const prefix = before.replace(kind === 'percent' ? /[-+±]/ : /[-+]/, '').trim()
  const firstWord = /^[a-z]*/.exec(after.trim())?.[0] ?? ''
  const scale = kind === 'percent' ? undefined : POWERS.get(firstWord)
  const suffix = after.trim().slice(scale ? firstWord.length : 0)
  if (!isUnit(prefix, kind) || !isUnit(suffix.trim(), kind)) return unreadable

  const plain = plainDigits(digits)
  if (plain === undefined) {
    const example = numberFormat({}).format(12500.5)
    return { error: `The separators in ${shown} are unclear. Write numbers like ${example}.` }
  }
  // Shifting the exponent keeps 1.1m exact, which multiplying would not.
  const size = Number(`${plain}e${Number(exponent) + (kind === 'percent' ? -2 : (scale ?? 0))}`)
  if (!Number.isFinite(size)) return { error: `${shown} is too large.` }
  if (kind === 'percent' && !text.includes('%') && size > 0 && size < 0.01) {
    return { error: `${shown} could be a fraction or a percentage. Type it with a % sign.` }
  }
  if (kind === 'integer' && !Number.isInteger(size)) return { error: `${shown} is not a whole number.` }
  return { value: before.includes('-') && size ? -size : size }
}
