// Where each bidder has a "Unit price" and an "Amount", its name stands over the two, often with its address.
import { wordingOf } from '../../tables/wording'
import { withoutAddress } from './addresses'
import { isPriceWord } from './headings'
import { isFigure } from './line-kinds'
import { distance, LINE_SPACING, nearestIn, type Phrase, type PrintedLine, type Span } from './page'

/** The names may stand this many ems above the other headings. */
const NAMES_GAP = 4.5
const NOT_A_NAME = /:|^[\d/.-]+$|\b(?:tab(?:ulation)?s?|results?|summary|abstract)\b/i

/** Sorts the phrases of a table's title and headings into the names, the headings proper, and the rest of the title. */
export function tiersOf(title: PrintedLine[], headings: PrintedLine[]) {
  const own = headings.flatMap(({ phrases }) => phrases)
  const itemised = own.some(({ text }) => wordingOf(text).has('quantity'))
  const at = headings.findLastIndex(({ phrases }) => {
    const prices = phrases.filter(isPriceWord).map(({ text }) => text)
    return prices.length > 1 && (itemised || new Set(prices).size < prices.length)
  })
  if (at < 0) return { names: [], own, title }
  const first = own.filter((phrase) => isPriceWord(phrase) && !wordingOf(phrase.text).only('unit'))
  const edge = Math.min(...first.map(({ left }) => left))
  const over = ({ phrases }: PrintedLine) => phrases.filter(({ right }) => right > edge)
  const isName = (phrase: Phrase) => !isPriceWord(phrase) && !wordingOf(phrase.text).only('derived')
  const lowest = headings.slice(0, at).findLastIndex((line) => over(line).some(isName))
  const names = headings.slice(0, lowest + 1).flatMap(over)

  // The title may stand on the same lines, further left.
  let below = headings[0]
  for (const line of title.toReversed()) {
    const found = over(line)
    if (distance(line, below) > (names.length ? LINE_SPACING + 0.2 : NAMES_GAP)) break
    if (
      found.some(
        (phrase) => NOT_A_NAME.test(phrase.text) || isFigure(phrase) || phrase.left < edge - 8 * line.size,
      )
    )
      break
    if (found.length) below = line
    names.unshift(...found)
  }
  const rest = title.map((line) => ({ ...line, phrases: line.phrases.filter((one) => !names.includes(one)) }))
  return {
    names,
    own: own.filter((one) => !names.includes(one)),
    title: rest.filter(({ phrases }) => phrases.length),
  }
}

/** For each column, the name over the group that it starts. A group starts wherever the first price's heading comes again. */
export function groupNames(columns: (Span & { heading: string })[], names: Phrase[]): string[] {
  const first = columns.find(
    ({ heading }) => isPriceWord({ text: heading }) && !wordingOf(heading).only('unit'),
  )
  const starts = columns.filter(({ heading }) => heading === first?.heading)
  const spans = starts.map((start, at) => ({
    left: start.left,
    right: (columns[columns.indexOf(starts[at + 1]) - 1] ?? columns[columns.length - 1]).right,
  }))
  return columns.map((column) => {
    const own = starts.includes(column)
      ? names.filter((name) => starts[nearestIn(name, spans)] === column)
      : []
    return withoutAddress(own.map(({ text }) => text)).join(' ')
  })
}
