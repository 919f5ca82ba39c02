// Takes out what the printing added: page numbers, the day of printing, and the heads and feet that every page repeats.
import { factsIn, hasMoney, isFootnote, isLabelled, wordsOf } from './line-kinds'
import { distance, LINE_SPACING, textOf, type PrintedLine } from './page'

const PAGE_MARK =
  /(?:^|[-–|,] )(?:page|seite|p[aá]gina|sheet|pg\.?|p\.) ?:? ?\d+(?: ?(?:of|von|sur|de|van|\/) ?\d+)?$|^\(?continued(?: on next page)?\W*$/i
const PAGE_NUMBER = /^[-–]? ?\d{1,4}(?: ?(?:of|\/) ?\d{1,4})? ?[-–]?$/
const BARE_DATE = /^\d{1,4}([-./])\d\d?\1\d{2,4}(?:,? \d\d?:\d\d.{0,6})?$/
/** A foot stands further than this many ems under the text. */
const FOOT_GAP = 2
const DEEPEST_INDENT = 5

/** A date by itself at the edge of a page is the day of printing, if a page number or a labelled date shows so. */
function withoutPageMarks(lines: PrintedLine[], datesAreLabelled: boolean): PrintedLine[] {
  return lines.flatMap((line, at) => {
    const { phrases } = line
    const isEdge = at === 0 || at === lines.length - 1
    const apart = !at || distance(lines[at - 1], line) > FOOT_GAP
    if (isEdge && apart && phrases.length === 1 && PAGE_NUMBER.test(phrases[0].text)) return []
    const isNumbered = phrases.some(({ text }) => PAGE_MARK.test(text))
    if (!isNumbered && !(isEdge && datesAreLabelled && !hasMoney(line))) return line
    const kept = phrases.flatMap((phrase, order) => {
      const isLabelledDate = /(?:date|opening|opened|let):?$|:$/i.test(phrases[order - 1]?.text ?? '')
      const text = phrase.text.replace(PAGE_MARK, '').trim()
      const isOnlyCode = text !== phrase.text && !text.includes(' ')
      return !text || isOnlyCode || (BARE_DATE.test(text) && !isLabelledDate) ? [] : { ...phrase, text }
    })
    return kept.length ? { ...line, phrases: kept } : []
  })
}

/** Each page's lines, without its marks. A foot that pages share stays only on the last of them. */
export function withoutMargins(pages: PrintedLine[][]): PrintedLine[][] {
  const datesAreLabelled = pages
    .slice(0, 3)
    .some((lines) =>
      lines
        .slice(0, 40)
        .some((line) => isLabelled(line) && factsIn(line).some(({ kind }) => kind === 'date')),
    )
  const bare = pages.map((lines) => withoutPageMarks(lines, datesAreLabelled))
  return bare.map((lines, page) => {
    // A report may end a section with a page that holds nothing but its title.
    const before = new Set(lines.some(hasMoney) ? [] : bare[page - 1]?.map(wordsOf))
    if (lines.every((line) => before.has(wordsOf(line)))) return []
    const next = bare.at(page + 1)?.slice(-5) ?? []
    const isRepeated = (line: PrintedLine) =>
      !hasMoney(line) &&
      !isFootnote(line) &&
      next.some((other) => Math.abs(other.y - line.y) < 1 && wordsOf(other) === wordsOf(line))
    let end = lines.length
    while (end > 1 && isRepeated(lines[end - 1])) end--
    while (end < lines.length && distance(lines[end - 1], lines[end]) <= FOOT_GAP) end++
    return lines.slice(0, end)
  })
}

/**
 * The dates, numbers and sums in a paragraph under "Description:" are not the tender's. So only its opening is kept, as
 * that label's value, and only if it has none of them.
 */
export function withoutDescriptions(lines: PrintedLine[]): PrintedLine[] {
  const kept: PrintedLine[] = []
  let label: PrintedLine | undefined
  lines.forEach((line, at) => {
    const { phrases, size } = line
    // Typed text may have several spaces after a sentence or a bullet.
    const widestGap = phrases.some(({ text }) => text.split(' ').length > 6) ? 4 : 1.2
    const isProse =
      label?.page === line.page &&
      Math.abs(phrases[0].left - label.phrases[0].left) < DEEPEST_INDENT * size &&
      distance(lines[at - 1], line) < 3 * LINE_SPACING &&
      phrases.every((phrase, order) => !order || phrase.left - phrases[order - 1].right < widestGap * size) &&
      !(/^[\p{L}'’. ]{3,25}:/u.test(phrases[0].text) && factsIn(line).length)
    if (label && isProse) {
      const opening = { ...phrases[0], text: textOf(line).replace(/[.;] .*/, '') }
      if (kept.at(-1) !== label) return
      const named = { ...label, phrases: [...label.phrases, opening] }
      kept[kept.length - 1] = factsIn(named).every(({ kind }) => kind === 'name')
        ? named
        : { ...label, phrases: [] }
      return
    }
    const isLabel =
      phrases.length === 1 && /^[\p{L} ]*(?:description|scope)[\p{L} ]*:$/iu.test(phrases[0].text)
    label = isLabel ? line : undefined
    kept.push(line)
  })
  return kept.filter(({ phrases }) => phrases.length)
}
