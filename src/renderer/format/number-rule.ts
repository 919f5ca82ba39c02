import { formatTyped } from './numbers'
import { parseNumber, type NumberKind } from './parse-number'
import type { Reading } from './reading'

/** What a field or a cell takes. A percentage's value and bounds are shares: 12% is 0.12. */
export interface NumberRule {
  kind?: NumberKind
  min?: number
  max?: number
  above?: number
  below?: number
}

export const spellNumber = (value: number, { kind }: NumberRule): string =>
  kind === 'percent' ? formatTyped(Number(value.toPrecision(10)), 'percent') : formatTyped(value)

export function readNumber(text: string, rule: NumberRule): Reading<number> {
  const reading = parseNumber(text, rule.kind)
  if (reading.error !== undefined) return reading
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = rule
  const must = (be: string, bound: number) => ({ error: `Must be ${be} ${spellNumber(bound, rule)}.` })
  if (reading.value < min) return must('at least', min)
  if (reading.value > max) return must('at most', max)
  if (reading.value <= above) return must('more than', above)
  if (reading.value >= below) return must('less than', below)
  return reading
}
