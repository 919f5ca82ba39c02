import type { Row } from '../files/sheet'
import { readLabels, type Fact, type FactKind } from './labels'
import { wordingOf } from './wording'
import { isVersionLabel } from './scope'
import type { Table } from './table'

type Facts = Partial<Record<FactKind, Fact>>

export interface Title {
  facts: Facts
  /** The lines without a label that may name the tender. */
  words: string
}

const MOST_ROWS = 60
const STOCK_PHRASE =
  /\b(?:tab(?:ulation)?s?|abstract|summary|results?|preisspiegel|submissionsergebnis|sheet ?\d*|column labels|continued|cont'd)\b/gi

/** Whether a text says more than "Bid tabulation" or "Schedule B". */
export function isTelling(text: string): boolean {
  const rest = text.replace(STOCK_PHRASE, '')
  const wording = wordingOf(rest)
  if (isVersionLabel(text)) return false
  if (
    /^(?:schedule|section|part|division|alt\w*|add\w* alt\w*|base bid|page|tabelle|feuil|hoja|blad)(?:\b|\d)/i.test(
      text,
    )
  )
    return false
  return (
    /[\p{L}\d].?[\p{L}\d]/u.test(rest) &&
    !/^[*^†‡#`]/.test(text) &&
    (!wording.known || wording.has('other', 'work') || /\d/.test(rest))
  )
}

/** The texts that may give a table its scope: the lines of its title, the nearest first, and its sheet's name. */
export function labelsOfTable({ title, sheet }: Table): string[] {
  const lines = title.slice(-MOST_ROWS).map(({ cells }) => String(cells.find(Boolean)))
  return [...lines.filter((line) => !/^[*^†‡]/.test(line)).reverse(), sheet.name]
}

/** Only cells left of `width` count, since bidders' names may stand to the right of a title. */
export function readTitle(rows: Row[], width = Infinity): Title {
  const facts: Facts = {}
  const lines: string[] = []
  for (const row of rows.slice(-MOST_ROWS)) {
    const { facts: found, texts } = readLabels(row)
    for (const fact of found) {
      if (fact.kind !== 'other' && fact.rank > (facts[fact.kind]?.rank ?? -Infinity)) facts[fact.kind] = fact
    }
    const own = texts.filter(
      (text) => row.cells.indexOf(text) < width && isTelling(text) && !(lines.length && text.includes(': ')),
    )
    const [, number] = /#(\w[\w-]*\d)/.exec(own[0] ?? '') ?? []
    if (number) facts.id ??= { kind: 'id', value: number, rank: 0, row }
    if (own.length === 1) lines.push(own[0])
  }
  return { facts, words: lines.slice(0, 2).join(' – ').slice(0, 200) }
}
