import { sum } from 'd3-array'
import type { Row } from '../files/sheet'
import type { Answers } from '../options'
import { AS_READ, CORRECTED, versionOf } from '../tables/scope'

/** One row's amount in one bidder's column. */
export interface Entry {
  /** `doubtful`: it has a label but no quantity, like a lump sum or a section's subtotal. */
  kind: 'line' | 'total' | 'doubtful'
  value: number
  label: string
  alternate: boolean
  row: Row
  /** Its row is hidden or its price struck out. */
  withdrawn?: boolean
}

export interface Settled {
  amount: number
  /** Lines that are not part of the amount. */
  leftOut: Entry[]
  /** A stated total that the lines do not add up to. `amount` is then their sum. */
  mismatch?: Entry
  /** Set if a stated total agrees with the lines. */
  confirmed?: boolean
  /** What it comes to either way, if it prices alternates. */
  alternates?: { with: number; without: number }
}

const totalOf = (entries: Entry[]): number => sum(entries, ({ value }) => value)

/** Totals are rounded, line by line or to whole money. */
export const agrees = (stated: number, added: number, lines: number): boolean =>
  Math.abs(stated - added) <= Math.max(Number.isInteger(stated) ? 0.51 : 0.011, 0.0051 * lines)

/** A doubtful entry is a subtotal if it equals the lines just above or below it, or all the lines so far. */
function resolveDoubts(entries: Entry[]): void {
  const runFrom = (start: number, step: number) => {
    const run: Entry[] = []
    for (let at = start + step; entries[at]?.kind === 'line'; at += step) run.push(entries[at])
    return run
  }
  const all = totalOf(entries.filter(({ kind }) => kind === 'line'))
  let [soFar, count] = [0, 0]
  const subtotals = entries.filter((entry, at) => {
    const sums =
      entry.kind === 'doubtful'
        ? [totalOf(runFrom(at, -1)), totalOf(runFrom(at, 1)), all, count > 1 ? soFar : 0]
        : []
    if (sums.some((added) => added && agrees(entry.value, added, count))) return true
    if (entry.kind !== 'total') [soFar, count] = [soFar + entry.value, count + 1]
    return false
  })
  for (const entry of subtotals) entry.kind = 'total'
}

const PARTIAL =
  /sub|zwischen|sous|schedule|section|part\b|division|phase|page|carried|\balt|option|\blos\b|titel/i

/** The total that closes a bid, if one does: not a section's, and with no line after it. */
function closingTotal(entries: Entry[]): Entry | undefined {
  const totals = entries.filter(({ kind }) => kind === 'total')
  const award = totals.findLast(({ label }) => /award/i.test(label))
  if (award) return award
  const lastLine = entries.findLastIndex(({ kind, alternate }) => kind === 'line' && !alternate)
  const whole = entries
    .slice(lastLine + 1)
    .filter(({ kind, label }) => kind === 'total' && !PARTIAL.test(label))
  const closing = whole.findLast(({ label }) => /grand|gesamt/i.test(label)) ?? whole.at(-1)
  // Several totals that add up to all the lines are those of sections, whatever they are called.
  const lines = entries.filter(({ kind }) => kind !== 'total')
  return totals.length > 1 && agrees(totalOf(totals), totalOf(lines), lines.length) ? undefined : closing
}

/** A bid's amount from its line items, checked against the totals that the table states. */
export function settle(all: Entry[], alternates: Answers['alternates']): Settled {
  resolveDoubts(all)
  const isTotal = (version: number) => (entry: Entry) =>
    entry.kind === 'total' && entry.value > 0 && versionOf(entry.label) === version
  // A corrected total replaces the one that was read out, wherever each stands.
  const entries =
    all.some(isTotal(CORRECTED)) || all.some(isTotal(0))
      ? all.filter((entry) => !isTotal(AS_READ)(entry))
      : all
  const totals = entries.filter(({ kind }) => kind === 'total')
  const lines = entries.filter(({ kind }) => kind !== 'total')
  const base = lines.filter(({ alternate }) => !alternate)
  const closing = closingTotal(entries)
  if (!lines.length) return { amount: closing?.value ?? totalOf(totals), leftOut: [] }

  const result = (counted: Entry[], amount = totalOf(counted)): Settled => {
    const kept = new Set(counted)
    const either = { with: totalOf(lines), without: totalOf(base) }
    const leftOut = lines.filter((entry) => !kept.has(entry))
    return { amount, leftOut, alternates: either.with === either.without ? undefined : either }
  }
  const beforeTotal = (entry: Entry) =>
    entry.kind === 'line' || entry.row.number < (totals.at(-1)?.row.number ?? 0)
  const scopes =
    alternates === 'include'
      ? [lines]
      : alternates === 'exclude'
        ? [base]
        : [lines, base, lines.filter(beforeTotal)]
  const candidates = closing && /award/i.test(closing.label) && !alternates ? [closing] : totals
  for (const scope of scopes) {
    const added = totalOf(scope)
    const stated = candidates.findLast(({ value }) => agrees(value, added, scope.length))
    // A subtotal that tax or a discount then changes is not the bid.
    if (
      stated &&
      (alternates ||
        !closing ||
        closing.row.number <= stated.row.number ||
        agrees(closing.value, added, scope.length) ||
        scope === base)
    ) {
      if (scope !== base || base.length < lines.length || alternates)
        return { ...result(scope, stated.value), confirmed: true }
    }
  }
  const saysBase = entries.some(({ label }) => /\bbase bid\b|^base$/i.test(label))
  const counted = alternates === 'exclude' || (!alternates && saysBase && base.length) ? base : lines
  return { ...result(counted), mismatch: alternates ? undefined : closing }
}
