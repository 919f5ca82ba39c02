import { amountIn, decimalShownBy } from '../../notation/amounts'
import { likelyDates } from '../../notation/dates'
import { dateReadingsOf, parseDate } from '../format/parse-date'
import { localMark } from '../format/parse-number'
import { quoted } from '../format/reading'
import type { GridColumn } from './column'

/** Whether a text can only be in another region's form, and whether it reads differently in two forms. */
interface Forms {
  foreign: boolean
  twoWays: boolean
}

function dateForms(text: string): Forms {
  const readings = dateReadingsOf(text)
  const [dates, local] = [likelyDates(readings), parseDate(text).value]
  return { foreign: !local && dates.length > 0, twoWays: !!local && dates.some((date) => date !== local) }
}

function numberForms(text: string): Forms {
  const amount = amountIn(/\d[\d.,]*\d/.exec(text)?.[0] ?? '')
  if (!amount) return { foreign: false, twoWays: false }
  const shown = decimalShownBy(amount)
  const local = localMark('decimal') === ',' ? 'comma' : 'point'
  return { foreign: !!shown && shown !== local, twoWays: !shown && amount.point !== amount.comma }
}

/**
 * 03/04/2027 and 1.250 are read in the local way, unless their column shows that it comes from elsewhere.
 * Then they could mean two things. Answers with the error for each such text.
 */
export function doubtsAbout({ holds }: GridColumn, texts: string[]): Map<string, string> {
  if (holds === 'words' || texts.length < 2) return new Map()
  const formsOf = holds === 'date' ? dateForms : numberForms
  const witness = texts.find((text) => formsOf(text).foreign)
  if (!witness) return new Map()
  const remedy = holds === 'date' ? "Type it with the month's name." : 'Type it again.'
  const doubtful = texts.filter((text) => formsOf(text).twoWays)
  return new Map(
    doubtful.map((text) => [
      text,
      `${quoted(text)} could be read in two ways, since it came with ${quoted(witness)}. ${remedy}`,
    ]),
  )
}
