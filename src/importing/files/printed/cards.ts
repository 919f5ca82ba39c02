// Bidders that are printed as cards, one under another or several abreast: "Bidder 2", a name, an address and a bid.
import { soundsLikeFirm } from '../../results/bidder-names'
import { saysNonResponsive } from '../../results/non-responsive'
import { wordingOf } from '../../tables/wording'
import { isMoney, namesTender } from './line-kinds'
import { distance, LINE_SPACING, type Phrase, type PrintedLine, type Span } from './page'
import type { PrintedTable } from './table'

interface Card extends Span {
  page: number
  number: string
  /** Its lines of text. */
  texts: string[]
  amounts: { label: string; amount: string }[]
}

const HEAD = /^(\p{L}[\p{L} ]{2,20}?)(?: (?:no\.? ?|# ?)?(\d{1,3})\b(?: ?[-–:.] ?| |$)|: ?)(.*)$/iu
/** The lines of a card are at most this many ems apart, which allows for an empty one. */
const WIDEST_GAP = 3.5
const LONGEST_CARD = 14
/** A line with this many letters may have been too short for its name. */
const FULL_LINE = 30

function headIn({ text }: Phrase): { number: string; rest: string } | undefined {
  const [, label, number = '', rest] = HEAD.exec(text) ?? []
  const words = label ? wordingOf(label) : undefined
  return words?.has('bidder') && words.only('bidder', 'name') ? { number, rest } : undefined
}

const startsCards = ({ phrases }: PrintedLine): boolean => Boolean(headIn(phrases[0]))

function addTo(card: Card, phrases: Phrase[]): void {
  const amount = phrases.length > 1 ? phrases.find(isMoney) : undefined
  const label = amount ? phrases[phrases.indexOf(amount) - 1] : undefined
  const isPriced = amount && label && wordingOf(label.text).has('bid', 'amount', 'total', 'price')
  if (isPriced) card.amounts.push({ label: label.text.replace(/:$/, ''), amount: amount.text })
  const rest = phrases.filter((phrase) => !isPriced || (phrase !== amount && phrase !== label))
  if (rest.length) card.texts.push(rest.map(({ text }) => text).join(' '))
}

/** The cards whose heads stand on the line at `start`, and where they end. */
function cardsAbreast(lines: PrintedLine[], start: number): { cards: Card[]; end: number } {
  const { phrases, page, size } = lines[start]
  const heads = phrases.filter(headIn)
  const cards = heads.map((head, at): Card => {
    const right = (heads.at(at + 1)?.left ?? Infinity) - size
    return { left: head.left - size, right, page, number: headIn(head)?.number ?? '', texts: [], amounts: [] }
  })
  const inside = (card: Card, line: PrintedLine) =>
    line.phrases.filter(({ left }) => left >= card.left && left < card.right)
  for (const card of cards) {
    const [head, ...others] = inside(card, lines[start])
    addTo(
      card,
      [{ ...head, text: (head && headIn(head)?.rest) ?? '' }, ...others].filter(({ text }) => text),
    )
  }
  let end = start + 1
  for (; end < Math.min(lines.length, start + LONGEST_CARD) && !startsCards(lines[end]); end++) {
    const line = lines[end]
    const gap = distance(lines[end - 1], line)
    const priced = cards.every(
      ({ amounts, texts }) => amounts.length || texts.slice(1).some(saysNonResponsive),
    )
    const isInLine = cards.some(({ left }) => Math.abs(line.phrases[0].left - left - size) < size)
    if (gap === Infinity && !isInLine) break
    if (line.phrases[0].left < cards[0].left || (priced && namesTender(line))) break
    if (priced ? gap > LINE_SPACING + 0.2 : gap > WIDEST_GAP && gap < Infinity) break
    for (const card of cards) addTo(card, inside(card, line))
  }
  return { cards, end }
}

/** A name runs on until the address starts. A street has a number, or else stands right above the town or county. */
function nameLines(texts: string[]): number {
  const isStreet = (text = '') =>
    /\d|\bbox\b|\b(?:st|street|rd|road|ave|avenue|dr|drive|lane|way|blvd|plaza)\.?$/i.test(text)
  let count = 1
  for (; count < texts.length && !isStreet(texts[count]) && !texts[count].includes(':'); count++) {
    const aboveStreet = count + 2 < texts.length && isStreet(texts[count + 1])
    const isFull = texts[count - 1].length >= FULL_LINE && count + 3 < texts.length
    if (
      !aboveStreet &&
      !isFull &&
      !soundsLikeFirm(texts[count]) &&
      !/(?:[&,-]|\band)$/i.test(texts[count - 1])
    )
      break
  }
  return count
}

function tableOf(cards: Card[]): Omit<PrintedTable, 'title'> {
  const labels = [...new Set(cards.flatMap(({ amounts }) => amounts.map(({ label }) => label)))]
  const doubts: string[] = []
  const rows = cards.map(({ page, number, texts, amounts }, at) => {
    const isRemark = (text: string, line: number) =>
      saysNonResponsive(text) && (line > 0 || !soundsLikeFirm(text))
    const others = texts.filter((text, line) => !isRemark(text, line))
    const count = nameLines(others)
    const name = others.slice(0, count).join(' ')
    if (at && number && ![1, Number(cards[at - 1].number) + 1].includes(Number(number)))
      doubts.push(
        `On page ${page}, bidder ${number} follows bidder ${cards[at - 1].number}, so some may be missing.`,
      )
    if (new Set(amounts.map(({ label }) => label)).size < amounts.length)
      doubts.push(`On page ${page}, "${name}" has several amounts with one label.`)
    if (!amounts.length && others.some((text) => /\p{Sc} ?[1-9]|\d,\d{3}/u.test(text)))
      doubts.push(`On page ${page}, "${name}" has an amount that is not marked as its bid.`)
    const bids = labels.map((label) => amounts.find((one) => one.label === label)?.amount ?? '')
    return {
      page,
      cells: [number, name, ...bids, others.slice(count).join(', '), texts.filter(isRemark).join(' ')],
    }
  })
  return { headings: ['Bidder no.', 'Bidder', ...labels, 'Address', 'Remark'], rows, doubts }
}

/** The table of the cards that start at a line, if any do, and the line after them. */
export function cardsAt(lines: PrintedLine[], start: number) {
  const cards: Card[] = []
  let end = start
  while (end < lines.length && startsCards(lines[end])) {
    const abreast = cardsAbreast(lines, end)
    if (abreast.cards.some(({ texts, amounts }) => !texts.length || amounts.length > 4)) break
    cards.push(...abreast.cards)
    end = abreast.end
    // A new page may repeat the title before the cards go on.
    const last = Math.max(...abreast.cards.map(({ number }) => Number(number)))
    const follows = ({ phrases }: PrintedLine) => last > 0 && Number(headIn(phrases[0])?.number) === last + 1
    const next = lines.slice(end, end + 2 * LONGEST_CARD).findIndex(follows)
    if (next > 0 && lines[end].page > lines[end - 1].page) end += next
  }
  if (!cards.some(({ amounts }) => amounts.length)) return undefined
  // Cards may be numbered down the columns, and not across.
  if (new Set(cards.map(({ number }) => number)).size === cards.length)
    cards.sort((a, b) => +a.number - +b.number)
  return { table: tableOf(cards), end }
}
