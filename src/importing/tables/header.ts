import { columnLetter, filledCells, textAt, type Cell, type Row } from '../files/sheet'
import { saysNothing } from '../../notation/amounts'
import type { Meaning } from './dictionary'
import { isValue, widthOf, type Column } from './table'
import { wordingOf } from './wording'
import { readLabels } from './labels'

export const PRICE_WORDS: Meaning[] = [
  'unit',
  'unitPrice',
  'price',
  'amount',
  'total',
  'extension',
  'bid',
  'cost',
]
/** What a spreadsheet program writes over a pivot table's labels, and before the names of its values. */
export const PIVOT_CORNER =
  /^(?:row labels|zeilenbeschriftungen|[ée]tiquettes de lignes|etiquetas de fila|rijlabels|行ラベル)$/i
export const PIVOT_VALUE =
  /^(?:(?:sum|max|min|average) of |(?:summe|mittelwert) von |(?:somme|suma|moyenne|promedio) de |som van |合計 \/ |sum - )/i

const KEY_WORDS: Meaning[] = [
  ...PRICE_WORDS,
  ...([
    'tender',
    'project',
    'date',
    'bidder',
    'winner',
    'estimate',
    'budget',
    'name',
    'item',
    'description',
  ] as const),
  ...(['quantity', 'hours', 'start', 'end'] as const),
]

const isKeyHeading = (cell: Cell): boolean =>
  !saysNothing(cell) && wordingOf(String(cell)).known && wordingOf(String(cell)).has(...KEY_WORDS)

const isLabel = (cell: Cell): boolean => String(cell).endsWith(':')

/** "Schedule A | Base bid" under the headings starts a section. */
const isSectionTitle = (cells: Cell[]): boolean =>
  cells.length <= 2 &&
  cells.some((cell) => wordingOf(String(cell)).has('section', 'base', 'alternate')) &&
  !cells.some((cell) => wordingOf(String(cell)).has('bidder', 'name'))

/** "Project | Ring road" over "Date | 14 March" is a form, with its labels down the side. */
function startsForm([first]: Cell[], next: Row): boolean {
  const [label, value] = filledCells(next)
  const below = wordingOf(String(label))
  if (wordingOf(String(first)).has('bidder', 'name') && !wordingOf(String(first)).has('tender', 'project'))
    return false
  return value !== undefined && below.known && below.has('date', 'opening', 'estimate', 'client', 'budget')
}

/** Whether a row holds headings. Inside a table it takes more to believe so than above the first. */
export function isHeader(row: Row, next: Row | undefined, place: 'first' | 'after-gap' | 'inside'): boolean {
  if (PIVOT_CORNER.test(String(row.cells.find(Boolean))) && filledCells(row).length > 1) return true
  if (
    place !== 'first' &&
    row.cells.some((cell) => typeof cell === 'number' || /^[^\p{L}\d]*\d\P{L}*$/u.test(cell))
  )
    return false
  const cells = filledCells(row)
  if (cells.length < 2 || (cells.some(isLabel) && !cells.every(isLabel))) return false
  const values = cells.filter(isValue).length
  const keys = new Set(cells.filter(isKeyHeading)).size
  // A heading may be a year or a number, but a label beside each value makes a form.
  if (values) return place === 'first' && keys >= 3 && keys > 2 * values
  if (isSectionTitle(cells) || (next && keys <= cells.length / 2 && startsForm(cells, next))) return false
  if (keys >= 2) return true
  const first = wordingOf(String(cells[0]))
  if (!keys || place === 'inside' || first.has('total', 'subtotal')) return false
  return (
    cells.length > (place === 'first' ? 1 : 2) &&
    !!next &&
    next.cells.filter(isValue).length >= cells.length / 2
  )
}

const isBareUnit = (text: string): boolean => Boolean(wordingOf(text).unit) && !wordingOf(text).known

/** The lower half of headings that are split over two rows, or a row of units. */
export function continuesHeader(row: Row, header: Row): boolean {
  const cells = filledCells(row)
  if (row.number !== header.number + 1 || isSectionTitle(cells)) return false
  const wordings = cells.map((cell) => wordingOf(String(cell)))
  if (cells.map(String).every(isBareUnit))
    return !cells.some((cell) => /[1-9]\d*[.,]?\d\d[1-9]|[2-9]/.test(String(cell)))
  return (
    cells.length > 1 &&
    !cells.some((cell) => isValue(cell) || saysNothing(cell)) &&
    wordings.every(({ known }) => known)
  )
}

/** Puts the words above a heading before it, where together they say more: "Our" over "Bid". */
function withRowAbove(headings: string[], above: Row): string[] {
  const counts = new Map<string, number>()
  for (const heading of headings) counts.set(heading, (counts.get(heading) ?? 0) + 1)
  let group = ''
  return headings.map((own, index) => {
    const over = textAt(above, index)
    const wording = wordingOf(over)
    if (over) group = wording.known && (wording.has('our', 'winner') || wording.ordinal) ? over : ''
    if (!own || own === over) return over
    // Repeated price headings stand under bidders' names, which are looked for later.
    if ((counts.get(own) ?? 0) > 1 && !wording.only(...PRICE_WORDS) && !isBareUnit(own)) return own
    const adds = wordingOf(own).known || /^\P{L}*(?:USD|EUR|GBP)?\P{L}*$/u.test(own)
    if (over) return (wording.known && adds) || wordingOf(own).unit ? `${over} ${own}` : own
    return group && wordingOf(own).only('name', 'estimate', ...PRICE_WORDS) ? `${group} ${own}` : own
  })
}

/** `title` holds the rows above the header, of which the nearest may be part of it. */
export function columnsOf(header: Row, title: Row[], rows: Row[]): Column[] {
  const width = widthOf([...title.slice(-2), header], rows)
  let headings = Array.from({ length: width }, (_, index) => textAt(header, index))
  for (const [steps, above] of title.slice(-2).reverse().entries()) {
    const cells = filledCells(above)
    const isTitle =
      cells.length < 2 &&
      textAt(
        above,
        header.cells.findIndex((cell) => cell !== ''),
      ) !== ''
    if (
      above.number !== header.number - steps - 1 ||
      isTitle ||
      readLabels(above).facts.some(({ kind, value }) => kind === 'id' && /\d/.test(String(value))) ||
      PIVOT_VALUE.test(String(cells[0])) ||
      cells.some((cell) => isValue(cell) || isLabel(cell))
    )
      break
    headings = withRowAbove(headings, above)
  }
  return headings.map((heading, index) => ({
    index,
    letter: columnLetter(index),
    heading: heading.replace(/ ?:$/, ''),
    struck: header.struck?.includes(index),
  }))
}
