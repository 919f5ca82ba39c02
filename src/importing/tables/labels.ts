import { filledCells, type Cell, type Row } from '../files/sheet'
import { parseAmount } from '../../notation/amounts'
import { findDate, isDate } from '../../notation/dates'
import { monthOf } from '../../notation/months'
import { plainLetters, wordingOf, type Wording } from './wording'
import type { AmountUnit } from '../options'

export type FactKind =
  'id' | 'name' | 'date' | 'estimate' | 'ourEstimate' | 'client' | 'workType' | 'region' | 'bidder' | 'count'

/** Something that a title says of a tender, as in "Bid date: 14 March 2026". */
export interface Fact {
  kind: FactKind | 'other'
  value: Cell
  /** Of two facts of one kind, the higher rank is believed. */
  rank: number
  row: Row
  /** What its label says that an amount is counted in. */
  unit?: AmountUnit
}

type FactLabel = Pick<Fact, 'kind' | 'rank' | 'unit'>

const LONGEST_LABEL = 6
const MONEY =
  /^(?:\p{Sc}|rs\b)|^\d{1,3}(?:[,.]\d{3})+[,.]\d\d\W*$|^\d{1,3}(?:,\d{3})+\W*$|^\d{5,}\.\d\d\W*$/iu

const COUNT_OF_BIDS = new RegExp(
  '^(?:total )?(?:(?:number|num|no|nr|n|#|count|total|anzahl|nombre|numero|aantal) ?(?:of |de |d |der )?)?' +
    '(?:bids|bidders|offers|offerors|tenders|tenderers|quotes|proposals|responses|bieter|angebote|offres|ofertas|inschrijvingen)' +
    '(?: (?:received|opened|submitted|count))?$|^(?:bid|bidder|offer|tenderer) ?count$|^(?:入札|応札|参加)+業?者数$',
)

/** "Number of bids", "Bids received" or "num_bidders". */
export const countsBids = (text: string): boolean =>
  /bid|offe?r|tender|quote|propos|respons|biet|angeb|ofert|inschr|者/i.test(text) &&
  COUNT_OF_BIDS.test(
    plainLetters(text.replace(/^.*\//, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
      .replace(/[\s_.:'’]+/g, ' ')
      .trim(),
  )

function labelOf(words: Wording): FactLabel | undefined {
  const other: FactLabel = { kind: 'other', rank: 0 }
  if (!words.known || words.ordinal !== undefined) return undefined
  if (words.has('otherDay', 'start', 'end', 'derived', 'quantity')) return other
  if (words.has('date', 'opening'))
    return { kind: 'date', rank: words.has('winner') ? 1 : words.only('date') ? 2 : 3 }
  if (words.has('region') && words.only('region', 'other', 'name')) return { kind: 'region', rank: 1 }
  if (words.has('other', 'duration', 'hours', 'status', 'section', 'item')) return other
  if (words.has('estimate', 'budget')) {
    return {
      kind: words.has('our') ? 'ourEstimate' : 'estimate',
      rank: words.has('estimate') ? 2 : 1,
      unit: words.unit,
    }
  }
  if (words.only('client', 'name')) return words.has('client') ? { kind: 'client', rank: 1 } : other
  if (words.only('bidder', 'name')) return { kind: 'bidder', rank: 1 }
  if (words.has('type')) return words.only('type', 'work') ? { kind: 'workType', rank: 1 } : other
  if (
    words.only('tender', 'project', 'bid', 'name', 'description', 'work') &&
    words.has('name', 'description')
  ) {
    return { kind: 'name', rank: 2 }
  }
  if (
    words.only('tender', 'project', 'bid', 'number', 'client', 'work') &&
    words.has('tender', 'project', 'number')
  ) {
    return {
      kind: 'id',
      rank: (words.has('number') ? 2 : 0) + (words.has('tender', 'bid') ? 2 : words.has('project') ? 1 : -1),
    }
  }
  return other
}

/** The label that starts at a word: it ends in a colon, fills the cell, or stands before a number or a date. */
function labelAt(words: string[], start: number): (FactLabel & { end: number }) | undefined {
  if (!/\p{L}/u.test(words[start]) || (start && !wordingOf(words[start]).known)) return undefined
  for (let end = Math.min(words.length, start + LONGEST_LABEL); end > start; end--) {
    const text = words.slice(start, end).join(' ')
    if (/\d|:./.test(text)) continue
    const next = words[end] ?? ''
    // In "Bids opened 17 March 2026" the number starts a date.
    const isCount = /^\d{1,3}$/.test(next) && !isDate(words.slice(end, end + 3).join(' '))
    const counted = countsBids(text) && (isCount || (!next && text.includes(' ')))
    const label: FactLabel | undefined = counted ? { kind: 'count', rank: 1 } : labelOf(wordingOf(text))
    const before = /\d|\p{Sc}/u.test(next) || (label?.kind === 'date' && monthOf(next))
    const plain =
      before &&
      label?.kind !== 'other' &&
      label?.kind !== 'bidder' &&
      (!start || /^(?:no|nr|#|date)/i.test(words[end - 1]) || label?.kind !== 'id')
    if (label && (text.endsWith(':') || plain || (!start && !next))) return { ...label, end }
  }
  return undefined
}

function* factsOf({ kind, rank, unit }: FactLabel, value: Cell, row: Row): Generator<Fact> {
  const text = String(value).replace(/^[-–—,;|= ]+(?!\d)|(?<!\/)[-–—,;|( ]+$/g, '')
  if (!text) return
  if (kind === 'count' && findDate(text)) {
    // "Bids received" may be followed by a day as well as by a number.
    yield { kind: 'date', rank: 3, value: text, row }
  } else if (kind === 'id' && (typeof value === 'number' ? !Number.isInteger(value) : MONEY.test(text))) {
    // A firm may be called "Key".
    yield { kind: 'other', rank, value, row }
  } else if (kind === 'id') {
    // "Contract 24-17 – Ring road" gives a number and a name; "Project: Ring road" only a name.
    const [, number, name] =
      /^((?:\p{Lu}{1,4} )?\S*\d\S*?)(?:(?:[:,] | [-–—] | (?=\p{Lu}\p{Ll}))(.+))?$/u.exec(text) ?? []
    if (number) yield { kind, rank, value: number, row }
    else yield rank >= 3 ? { kind, rank, value: text, row } : { kind: 'name', rank: 1, value: text, row }
    if (name) yield { kind: 'name', rank: 1, value: name, row }
  } else if (kind === 'estimate' || kind === 'ourEstimate') {
    const amount = typeof value === 'number' ? value : text.replace(/\.$/, '')
    yield {
      kind: parseAmount(amount) || text.startsWith('=') ? kind : 'other',
      rank,
      value: amount,
      row,
      unit,
    }
  } else yield { kind: kind === 'count' && !/^\d{1,3}$/.test(text) ? 'other' : kind, rank, value: text, row }
}

/** What a row of a title says, and the texts in it that have no label. */
export function readLabels(row: Row): { facts: Fact[]; texts: string[] } {
  const facts: Fact[] = []
  const texts: string[] = []
  let open: FactLabel | undefined
  const take = (value: Cell) => {
    if (value === '') return
    if (open) facts.push(...factsOf(open, value, row))
    else if (typeof value === 'string' && findDate(value)) {
      facts.push({ kind: 'date', rank: 0, value, row })
      if (!isDate(value) || /\p{L}{4}.*\p{L}{4}.*\p{L}{4}/u.test(value)) texts.push(value)
    } else if (/\p{L}/u.test(String(value))) texts.push(String(value))
    open = undefined
  }
  for (const cell of filledCells(row).slice(0, 40)) {
    const words =
      typeof cell === 'string'
        ? cell
            .replace(/ :/g, ':')
            .replace(/(?<=\p{L}\.?)[:#](?=\S)/gu, '$& ')
            .split(' ', 60)
        : []
    let from = 0
    for (let at = 0; at < words.length; at++) {
      const label = labelAt(words, at)
      // A value may be made of known words too: "Owner: | State".
      if (
        !label ||
        (open && at === from && !words[label.end - 1].endsWith(':') && label.end === words.length)
      )
        continue
      take(words.slice(from, at).join(' '))
      open = label
      from = label.end
      at = from - 1
    }
    take(from ? words.slice(from).join(' ') : cell)
  }
  return { facts, texts }
}
