// What a sheet's name, a title or a heading says of the prices under it: which part of the work, and which version.
import { plainLetters } from './wording'

export interface Scope {
  /** "schedule b", "section 2" or "base": one of the parts that add up to a bid. */
  part?: string
  /** A lot is a tender of its own. */
  lot?: string
  alternate: boolean
  summary: boolean
  /** A corrected price counts before one that is not labelled, and that before the price as read. */
  version: number
}

export const AS_READ = -1
export const CORRECTED = 1

const READ_WORDS =
  'as[- ](?:read(?: out)?|opened|submitted|received|bid|tendered)|read[- ]out|uncorrected|unchecked|unverified|unaudited|' +
  'unofficial|preliminary|original|apparent|before (?:correction|check\\w*|review|audit)|ungepruft\\w*|verlesen\\w*'
const CORRECTED_WORDS =
  '(?:as[- ])?(?:corrected|checked|verified|audited|revised|certified|recalculated|amended)|official|final|' +
  'after (?:corrections?|check\\w*|review|audit)|gepruft\\w*|nachgerechnet\\w*|corrigee?s?|corregid[ao]s?'
const SAYS_READ = new RegExp(`\\b(?:${READ_WORDS})\\b`)
const SAYS_CORRECTED = new RegExp(`\\b(?:${CORRECTED_WORDS})\\b`)
const VERSION = new RegExp(`\\b(?:${READ_WORDS}|${CORRECTED_WORDS})\\b`, 'gi')
const BESIDE_VERSION =
  /\b(?:bids?|prices?|totals?|amounts?|tab(?:ulation)?|results?|figures|version|of|the)\b|\P{L}/gu

const NUMBER = '\\.? ?(?:no\\.? ?|#)?([a-z]|[ivx]{1,4}|\\d{1,3}[a-z]?|one|two|three|four)\\b'
const PART = new RegExp(
  `\\b(?:schedule|sched|sch|section|part|division|div|phase|bill|group|abschnitt|teil|titel)(?![a-z])${NUMBER}`,
)
const LOT = new RegExp(`\\b(?:lot|los|lote|perceel)(?![a-z])${NUMBER}`)
const ALTERNATE = /\b(?:alts?|alternates?|alternatives?|additives?|deductives?|options?|optional)(?:\b|\d)/

export function versionOf(text: string): number {
  const plain = plainLetters(text).replaceAll('_', ' ')
  return SAYS_READ.test(plain) ? AS_READ : SAYS_CORRECTED.test(plain) ? CORRECTED : 0
}

/** Whether a text names a version and nothing else: "As read", "Corrected bids". */
export const isVersionLabel = (text: string): boolean =>
  versionOf(text) !== 0 && !plainLetters(text).replace(VERSION, '').replace(BESIDE_VERSION, '')

/** "Acme" of "Acme (as read)". A firm may be called "Final Grade", so only the end of a name is looked at. */
export function withoutVersion(name: string): string {
  const start = name.search(VERSION) < 0 ? 0 : [...name.matchAll(VERSION)].at(-1)?.index
  return start && isVersionLabel(name.slice(start)) ? name.slice(0, start).replace(/[-–\s(:,]+$/, '') : name
}

/** "Ring road" of "Ring road – Schedule A (corrected)", in plain letters. */
export const withoutScope = (text: string): string =>
  plainLetters(withoutVersion(text))
    .replace(new RegExp(`\\b(?:schedule|alternate|alt)(?![a-z])${NUMBER}|\\bbase bid\\b`), '')
    .replace(/^[-–\s:,]+|[-–\s:,()]+$/g, '')

export function scopeOf(texts: string[]): Scope {
  const plain = texts.map((text) => plainLetters(text).replaceAll('_', ' '))
  const first = (pattern: RegExp) => plain.map((text) => pattern.exec(text)?.[1]).find(Boolean)
  const base = plain.some((text) => /\bbase (?:bid|schedule)|^base$/.test(text))
  return {
    part: first(PART) ?? (base ? 'base' : undefined),
    lot: first(LOT),
    alternate: !base && plain.some((text) => ALTERNATE.test(text) && !/\b(?:with|incl|total)/.test(text)),
    summary: plain.some((text) =>
      /\b(?:summary|recap\w*|overview|all schedules|grand total)\b|^totals?$/.test(text),
    ),
    version: texts.map(versionOf).find(Boolean) ?? 0,
  }
}
