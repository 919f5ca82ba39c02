import { degrees, PDFDocument, StandardFonts } from 'pdf-lib'

/** Text on a page, in points from its top left corner. `x` is the edge, or the centre, that `align` names. */
export interface PlacedText {
  text: string
  x: number
  y: number
  align?: 'left' | 'right' | 'centre'
  size?: number
  /** In degrees, anticlockwise. */
  slant?: number
}

type FontName = 'Helvetica' | 'TimesRoman' | 'Courier'

export interface Paper {
  font?: FontName
  size?: number
  /** How far the text is turned on the paper, and whether the file tells a viewer to turn it back. */
  turn?: 0 | 90 | 180 | 270
  turnedBack?: boolean
}

const PAGE_HEIGHT = 612
const MARGIN = 50
const DEFAULT_SIZE = 9
const SHARE_BEFORE = { left: 0, centre: 0.5, right: 1 }
const GREY_DOT =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg=='

const measuring = await PDFDocument.create()
const fonts = {
  Helvetica: measuring.embedStandardFont(StandardFonts.Helvetica),
  TimesRoman: measuring.embedStandardFont(StandardFonts.TimesRoman),
  Courier: measuring.embedStandardFont(StandardFonts.Courier),
}

/** Letter by letter, since the library measures with kerning but writes without. */
export const widthOf = (text: string, { font = 'Helvetica', size = DEFAULT_SIZE }: Paper = {}): number =>
  [...text].reduce((width, letter) => width + fonts[font].widthOfTextAtSize(letter, size), 0)

/** Breaks a text into lines at its spaces, as a cell of that width would. */
export function wrap(text: string, width: number, measure: (text: string) => number = widthOf): string[] {
  const lines: string[] = []
  for (const word of text.split(' ')) {
    if (lines.length && measure(`${lines.at(-1)} ${word}`) <= width) lines.push(`${lines.pop()} ${word}`)
    else lines.push(word)
  }
  return lines
}

/** A PDF of these pages. A page given as 'scan' holds only a picture. */
export async function writePdf(pages: (PlacedText[] | 'scan')[], paper: Paper = {}): Promise<Uint8Array> {
  const { turn = 0, turnedBack = true } = paper
  const document = await PDFDocument.create({ updateMetadata: false })
  const font = document.embedStandardFont(StandardFonts[paper.font ?? 'Helvetica'])
  for (const texts of pages) {
    const placed = (texts === 'scan' ? [] : texts).map(({ x, align = 'left', ...rest }) => {
      const size = rest.size ?? paper.size ?? DEFAULT_SIZE
      const width = widthOf(rest.text, { ...paper, size })
      return { ...rest, size, width, left: x - SHARE_BEFORE[align] * width }
    })
    const wide = Math.max(792, ...placed.map(({ left, width }) => left + width + MARGIN))
    const high = Math.max(PAGE_HEIGHT, ...placed.map(({ y }) => y + 10))
    const page = document.addPage(turn % 180 ? [high, wide] : [wide, high])
    if (turnedBack) page.setRotation(degrees(turn))
    if (texts === 'scan') page.drawImage(await document.embedPng(GREY_DOT), page.getSize())
    page.setFont(font)
    for (const { text, left, y: top, size, slant = 0 } of placed) {
      const corners = { 0: [left, high - top], 90: [top, left], 180: [wide - left, top] }
      const [x, y] = turn === 270 ? [high - top, wide - left] : corners[turn]
      page.drawText(text, { x, y, size, rotate: degrees(turn + slant) })
    }
  }
  return document.save({ objectsPerTick: Infinity })
}

export interface PrintedTable {
  /** Lines above the table, each a text or a few cells. They stand on every page. */
  title?: (string | string[])[]
  headings: string[]
  rows: string[][]
  /** Lines under the table. */
  footnotes?: string[]
  rowsPerPage?: number
  /** Cells wider than this many points wrap. */
  widest?: number
}

/** The pages of a plain table: figures to the right, text to the left, and a page number at the foot. */
export function tablePages(table: PrintedTable): PlacedText[][] {
  const { title = [], headings, rows, footnotes = [], rowsPerPage = 20, widest = 200 } = table
  const [lineHeight, rowGap, gutter] = [11, 5, 18]
  let edge = MARGIN
  const columns = headings.map((heading, at) => {
    const cells = rows.map((row) => row[at] ?? '')
    const lines = [heading, ...cells].flatMap((cell) => wrap(cell, widest))
    const width = Math.max(...lines.map((line) => widthOf(line)))
    const figures = cells.filter((cell) => /^\P{L}*\d\P{L}*$/u.test(cell)).length > cells.length / 2
    edge += width + gutter
    return figures ? { x: edge - gutter, align: 'right' as const } : { x: edge - gutter - width }
  })
  const count = Math.max(1, Math.ceil(rows.length / rowsPerPage))
  return Array.from({ length: count }, (_, page) => {
    const texts: PlacedText[] = []
    let y = MARGIN
    for (const line of title) {
      let x = MARGIN
      for (const text of [line].flat()) {
        texts.push({ text, x, y })
        x += widthOf(text) + gutter
      }
      y += lineHeight + rowGap
    }
    y += lineHeight
    for (const row of [headings, ...rows.slice(page * rowsPerPage, (page + 1) * rowsPerPage)]) {
      const cells = row.map((cell) => wrap(cell, widest))
      for (const [at, lines] of cells.entries()) {
        texts.push(...lines.map((text, down) => ({ ...columns[at], text, y: y + down * lineHeight })))
      }
      y += Math.max(...cells.map(({ length }) => length)) * lineHeight + rowGap
    }
    for (const text of page === count - 1 ? footnotes : [])
      texts.push({ text, x: MARGIN, y: (y += lineHeight) })
    const foot = Math.max(PAGE_HEIGHT - 30, y + 30)
    return [...texts, { text: `Page ${page + 1} of ${count}`, x: 400, y: foot }].filter(({ text }) => text)
  })
}

const dollars = (amount: number) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' })

/** Three bids on contract 26-`number`, the lowest being `number` times $100,000. */
export const tabulation = (number: number) =>
  writePdf(
    tablePages({
      title: ['County Roads', ['Contract No:', `26-${number}`], ['Bid date:', `${number} March 2026`]],
      headings: ['Rank', 'Bidder', 'Total bid'],
      rows: ['Harrow Civil', 'Quill Paving', 'Tamarack Works'].map((firm, at) => [
        String(at + 1),
        firm,
        dollars(100_000 * number + 7_350 * at),
      ]),
    }),
  )
