// Chooses, by the user's region, among the readings that `notation` finds in a typed or pasted number.
import { amountIn, isAccountingZero, plainSigns, type Amount } from '../../notation/amounts'
import { numberFormat } from './locale'
import { quoted, type Reading } from './reading'

export type NumberKind = 'number' | 'money' | 'percent' | 'hours' | 'integer'

const EXAMPLES: Record<NumberKind, string> = {
  number: '5 or 1.2k',
  money: '850k or 1.2m',
  percent: '12%',
  hours: '900 or 12k',
  integer: '12',
}

/** What may stand beside the number, other than a currency. */
const UNITS: Partial<Record<NumberKind, RegExp>> = {
  percent: /^(?:±|\+\/?-)|%/g,
  hours: /(?<![a-z])(?:h|hrs?|hours?)\.?$/i,
}

export const localMark = (type: 'decimal' | 'group'): string | undefined =>
  numberFormat({})
    .formatToParts(1234567.5)
    .find((part) => part.type === type)?.value

/** NaN where the separators leave a doubt that the region does not settle. */
function localValue({ point, comma }: Amount, text: string): number {
  if (point === comma || Number.isNaN(comma)) return point
  const marks = /\d[\d.,]*\d/.exec(text)?.[0].replace(/\d/g, '')
  // Where the comma groups digits, "1,25" is as likely a slip for 1,250 as it is 1.25.
  if (Number.isNaN(point)) return marks === ',' && localMark('group') === ',' ? NaN : comma
  if (marks !== localMark('decimal') && marks !== localMark('group')) return NaN
  return localMark('decimal') === ',' ? comma : point
}

/** Reads `1.2m`, `850k`, `$1,250,000`, `$ (500.00)`, `12%` and the local decimal comma. 12% is 0.12. */
export function parseNumber(typed: string, kind: NumberKind = 'number'): Reading<number> {
  const shown = quoted(typed.trim())
  const text = plainSigns(typed)
  if (!text) return { error: 'Enter a number.' }
  if (kind === 'money' ? isAccountingZero(text) : kind === 'hours' && text === '-') return { value: 0 }

  const bare = text.replace(UNITS[kind] ?? '', '').trim()
  const amount = amountIn(bare, kind === 'percent' ? -2 : 0)
  const hasOtherUnit = kind === 'percent' && /\p{L}$/u.test(bare)
  const fits = amount && !amount.mark && !hasOtherUnit && (kind === 'money' || !amount.inCurrency)
  if (!fits && !/^[\d.,' ]*\d$/.test(bare))
    return { error: `${shown} is not a number that fits here. Type it like ${EXAMPLES[kind]}.` }

  const value = amount ? localValue(amount, bare) : NaN
  if (Number.isNaN(value)) {
    const example = numberFormat({}).format(12500.5)
    return { error: `The separators in ${shown} are unclear. Write numbers like ${example}.` }
  }
  if (!Number.isFinite(value)) return { error: `${shown} is too large.` }
  if (kind === 'percent' && !text.includes('%') && value !== 0 && Math.abs(value) < 0.01) {
    return { error: `${shown} could be a fraction or a percentage. Type it with a % sign.` }
  }
  if (kind === 'integer' && !Number.isInteger(value)) return { error: `${shown} is not a whole number.` }
  return { value }
}
