import { parseDate } from '../format/parse-date'
import { localMark } from '../format/parse-number'
import { quoted } from '../format/reading'
import type { Column } from './column'

function dateReadings(text: string): { foreign: boolean; twoWays: boolean } {
  const swapped = text.replace(/^(\d\d?)(\D+)(\d\d?)(?=[./-]\d)/, '$3$2$1')
  const [local, other] = [text, swapped].map((spelling) => parseDate(spelling).value)
  return { foreign: !local && !!other, twoWays: !!local && !!other && local !== other }
}

function numberReadings(text: string): { foreign: boolean; twoWays: boolean } {
  const digits = /\d[\d.,]*\d/.exec(text)?.[0] ?? ''
  const marks = digits.replace(/\d/g, '')
  const decimal = localMark('decimal') ?? '.'
  const foreignDecimal = /[.,](\d\d?|\d{4,})$/.test(digits) && !marks.endsWith(decimal)
  return {
    foreign: foreignDecimal || marks.slice(0, -1).includes(decimal),
    twoWays: /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits),
  }
}

/**
 * 03/04/2027 and 1.250 are read in the local way, unless their column shows that it comes from elsewhere.
 * Then they could mean two things. Answers with the error for each such text.
 */
export function doubtsAbout({ holds }: Column, texts: string[]): Map<string, string> {
  if (holds === 'words' || texts.length < 2) return new Map()
  const readings = holds === 'date' ? dateReadings : numberReadings
  const witness = texts.find((text) => readings(text).foreign)
  if (!witness) return new Map()
  const remedy = holds === 'date' ? "Type it with the month's name." : 'Type it again.'
  const doubtful = texts.filter((text) => readings(text).twoWays)
  return new Map(
    doubtful.map((text) => [
      text,
      `${quoted(text)} could be read in two ways, since it came with ${quoted(witness)}. ${remedy}`,
    ]),
  )
}
