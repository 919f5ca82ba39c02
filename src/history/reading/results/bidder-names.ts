import type { Row, Sheet } from '../files/sheet'
import { isValue } from '../tables/table'
import { plainLetters, wordingOf } from '../tables/wording'

const NON_RESPONSIVE = new RegExp(
  '\\b(?:(?:non|not|un)[- ]?(?:responsi[vb]|complian|conform)|irregular|irregulier|reject|disqualif|withdr[ae]w|invalid|' +
    'ineligible|informal|ausgeschlossen|ausschluss|ungultig|rejete|ecarte|excluid|rechazad|ongeldig|uitgesloten)|^\\W*(?:nr|dq|irr)\\W*$',
)

export const saysNonResponsive = (text: string): boolean => NON_RESPONSIVE.test(plainLetters(text))

/** The estimate often poses as a bidder: "Eng Est", "Engineer's Opinion of Probable Cost", "City estimate". */
export function isEstimateName(name: string): boolean {
  const words = wordingOf(name)
  if (!words.has('estimate', 'budget', 'engineer') || words.has('derived', 'quantity', 'date')) return false
  if (words.known)
    return !words.has('bidder') && (words.has('estimate', 'budget') || !words.has('work', 'other'))
  return (
    /estimate\b|estimation|schatzung|raming|presupuesto|opinion of|\beng\w*\W+(?:s )?est\b/.test(
      plainLetters(name),
    ) && !/\b(?:inc|llc|ltd|gmbh)\b/i.test(name)
  )
}

/** "Average", "Grand total" or "Low bid" where a bidder's name or a tender's number should be. */
export function isSummaryName(name: string): boolean {
  const words = wordingOf(name)
  if (!words.known || words.has('work', 'other')) return false
  if (words.has('bidder') && (words.ordinal !== undefined || !/bidders/i.test(name))) return false
  return (
    words.has('total', 'subtotal', 'derived') ||
    words.only('amount') ||
    (words.has('winner') && words.has('bid', 'amount', 'price'))
  )
}

const SUBTOTAL_WORD =
  /^(?:(?:sub-?|sous-)?totaa?le?s?|sum|\p{L}*summe|gesamt|ergebnis|average|avg\.?|mean|count|mittelwert|moyenne|promedio)$/iu

/** A subtotal row names its group: "C-101 Average", "Total for C-101". */
export function isSubtotalLabel(text: string): boolean {
  const words = text.split(/[ :]+/).filter(Boolean)
  return [words[0], words.at(-1)].some((word = '') => SUBTOTAL_WORD.test(word))
}

/** Takes a footnote mark or a remark such as "(non-responsive)" off a name. */
export function splitName(text: string): { name: string; mark: string } {
  const [remark = ''] = /[([][^()[\]]*[)\]]$| [-–] [^–]*$/.exec(text) ?? []
  if (
    remark &&
    (saysNonResponsive(remark) ||
      /^\W*(?:apparent )?(?:low(?: bid(?:der)?)?|awarded|winner)\W*$/i.test(remark))
  ) {
    return { name: text.slice(0, -remark.length).trim(), mark: remark }
  }
  const [, before, name, after] = /^([*†‡^]*) ?(.*?) ?([*†‡^¹²³]*)$/.exec(text) ?? ['', '', text, '']
  return { name: name || text, mark: before === after ? '' : before || after }
}

const FOOTNOTE = /^(?:notes?:? )?([*†‡^#¹²³]+|\(\w\)|\[\w\])[ =:-]*(\p{L}.*)/iu
const footnotes = new WeakMap<Sheet, Map<string, { row: number; text: string }[]>>()

function footnoteIn({ cells }: Row): string[] {
  const filled = cells.filter((cell) => cell !== '')
  return (filled.length <= 2 && !filled.slice(1).some(isValue) && FOOTNOTE.exec(filled.join(' '))) || []
}

export const isFootnote = (row: Row): boolean =>
  /^\W|^note/i.test(String(row.cells.find(Boolean))) && footnoteIn(row).length > 0

function footnotesOf(sheet: Sheet) {
  const notes = new Map<string, { row: number; text: string }[]>()
  for (const row of sheet.rows.filter(isFootnote)) {
    const [, mark, text] = footnoteIn(row)
    notes.set(mark, (notes.get(mark) ?? []).slice(-999).concat({ row: row.number, text }))
  }
  footnotes.set(sheet, notes)
  return notes
}

/** A mark means what the next footnote with that mark says. */
export function marksNonResponsive(mark: string, sheet: Sheet, row: number): boolean {
  if (!mark) return false
  const notes = (footnotes.get(sheet) ?? footnotesOf(sheet)).get(mark) ?? []
  return saysNonResponsive((notes.find((note) => note.row > row) ?? notes.at(-1))?.text ?? mark)
}

/** Spellings of one name within a file differ in case, spacing and punctuation. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s.,]+/g, '') || name
