// Makes sheets of a PDF's text layer.
import { greatest, range, rollups, sum } from 'd3-array'
import type { PDFPageProxy } from 'unpdf/pdfjs'
import { InputError } from '../../../feedback/problem'
import type { Progress } from '../../../feedback/progress'
import { checkCellCount, checkPageCount } from '../../limits'
import { saysNonResponsive } from '../../results/non-responsive'
import type { Sheet } from '../sheet'
import type { PrintedLine, TextRun } from './page'
import { doubtAboutComments } from './pdf-comments'
import { checkIntegrity, damagedPdf } from './pdf-integrity'
import { withPdf } from './pdf-library'
import { linesOf } from './phrases'
import { printedSheets } from './sheets'

interface PdfText {
  pages: PrintedLine[][]
  /** Texts that do not run the way that most of their page does. */
  slanted: Set<string>
  /** The first doubt that a page's comments raise. */
  commentDoubt?: string
  /** The first page that shows something, but has next to no text. */
  scanned?: number
}

/** The library unpacks pages in the background, so asking for a few together saves waiting. */
const PAGES_AT_ONCE = 8
/** A scan may carry a stamp or a page number as text. */
const FEWEST_LETTERS = 25
/** A page of text that was turned into outlines takes more drawing steps than this. */
const MOST_STEPS_WHEN_BLANK = 300
const WHAT_TO_DO =
  'Ask the owner for the original PDF or a spreadsheet, or run text recognition (OCR) on it and check each figure.'

/** The runs of a page, turned so that most of them read from left to right. */
async function runsOf(page: PDFPageProxy, slanted: Set<string>): Promise<TextRun[]> {
  const { items } = await page.getTextContent()
  const texts = items.filter((item) => 'str' in item).filter(({ str }) => str.trim())
  const angleOf = ({ transform: [a, b] }: (typeof texts)[number]) =>
    (Math.round(Math.atan2(b, a) / (Math.PI / 18)) + 36) % 36
  const letters = rollups(texts, (some) => sum(some, ({ str }) => str.length), angleOf)
  const usual = greatest(letters, ([, count]) => count)?.[0] ?? 0
  const [cos, sin] = [Math.cos((usual * Math.PI) / 18), Math.sin((usual * Math.PI) / 18)]
  return texts.flatMap((item) => {
    const [, , c, d, x, y] = item.transform as number[]
    const [left, size] = [x * cos + y * sin, Math.abs(d * cos - c * sin)]
    if (angleOf(item) !== usual) slanted.add(item.str.trim())
    if (angleOf(item) !== usual || !(size > 0) || !Number.isFinite(left + item.width)) return []
    return { text: item.str.trim(), left, right: left + item.width, y: x * sin - y * cos, size }
  })
}

const lettersIn = (lines: PrintedLine[]): number =>
  sum(lines, ({ phrases }) => sum(phrases, ({ text }) => text.length))

/** `strict` stops at a fault in a page, where the library would otherwise pass over it. */
function textIn(bytes: Uint8Array, strict: boolean, progress: Progress): Promise<PdfText> {
  return withPdf(bytes, { stopAtErrors: strict }, async (document, OPS) => {
    checkPageCount(document.numPages)
    const text: PdfText = { pages: [], slanted: new Set() }
    let count = 0
    for (let done = 0; done < document.numPages; done += PAGES_AT_ONCE) {
      const numbers = range(done + 1, Math.min(done + PAGES_AT_ONCE, document.numPages) + 1)
      const batch = numbers.map(async (number) => {
        const page = await document.getPage(number)
        return Promise.all([runsOf(page, text.slanted), doubtAboutComments(page)])
      })
      for (const [runs, doubt] of await Promise.all(batch)) {
        text.commentDoubt ??= doubt
        checkCellCount((count += runs.length))
        progress(text.pages.push(linesOf(runs, text.pages.length + 1)) / document.numPages)
      }
    }
    const bare = text.pages.flatMap((lines, at) => (lettersIn(lines) < FEWEST_LETTERS ? at + 1 : []))
    if (bare.length === text.pages.length)
      throw new InputError(`The PDF has no text, only pictures of its pages, as a scan has. ${WHAT_TO_DO}`)
    const pictures = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject]
    for (const number of bare) {
      const { fnArray } = await (await document.getPage(number)).getOperatorList()
      if (fnArray.length > MOST_STEPS_WHEN_BLANK || fnArray.some((step) => pictures.includes(step)))
        return { ...text, scanned: number }
    }
    return text
  })
}

/** The library's own errors say that the file is at fault. They cross from its worker by name, not by class. */
function isPdfFault(error: unknown): boolean {
  const name = error instanceof Error ? error.name : ''
  if (name === 'PasswordException')
    throw new InputError(
      'The PDF is locked with a password. Open it, print it to a new PDF, and import that.',
    )
  return /^(?:InvalidPDF|UnknownError|Response)Exception$|^FormatError$/.test(name)
}

function checkLegible(pages: PrintedLine[][]): void {
  const sample = pages
    .slice(0, 3)
    .flatMap((lines) => lines.flatMap(({ phrases }) => phrases.map(({ text }) => text)))
    .join('')
  if (sample.replace(/[\p{Co}\p{Cc}\ufffd]/gu, '').length < sample.length / 2)
    throw new InputError(
      `The PDF's fonts do not say which letters they show, so its text cannot be read. ${WHAT_TO_DO}`,
    )
}

export async function readPdf(bytes: Uint8Array, progress: Progress): Promise<Sheet[]> {
  let sound = checkIntegrity(bytes)
  const { pages, slanted, scanned, commentDoubt } = await textIn(bytes, true, progress)
    .catch((error: unknown) => {
      if (!isPdfFault(error)) throw error
      sound = false
      return textIn(bytes, false, progress)
    })
    .catch((error: unknown) => {
      if (!sound && error instanceof InputError && /no text/.test(error.message))
        throw damagedPdf('its pages cannot be read')
      throw isPdfFault(error) ? damagedPdf('its pages cannot be read') : error
    })
  checkLegible(pages)
  const sheets = printedSheets(pages)
  const stamps = [...slanted]
    .slice(0, 3)
    .map((text) => `"${text.slice(0, 40)}"`)
    .join(', ')
  const doubts = [
    !sound && 'A part of the PDF is damaged, so bids may be missing or wrong.',
    scanned && `Page ${scanned} is a picture with no text, so any bids on it are not read.`,
    (slanted.size > 1 || saysNonResponsive(stamps)) && `Text that runs at an angle is not read: ${stamps}.`,
    commentDoubt,
  ].filter((doubt) => typeof doubt === 'string')
  for (const sheet of doubts.length ? sheets : []) sheet.doubts = [...doubts, ...(sheet.doubts ?? [])]
  return sheets
}
