import { namesIn } from '../../notation/names'
import { readClipboard } from '../../notation/pasted-cells'
import { LIMITS } from '../../portfolio/limits'
import type { Reading } from '../format/reading'

const NAMES_HEADING =
  /^(plan ?holders?|company|firm|contractor|vendor|bidder|business|organi[sz]ation)( names?)?:?$|^name$/i

const hasLetters = (cell: string | undefined): boolean => /\p{L}/u.test(cell ?? '')

/** An owner's list often has addresses and contacts beside the names. Only a heading tells which column is which. */
export function readPlanHolders(text: string): Reading<string[]> {
  const rows = readClipboard(text).filter((row) => row.some(hasLetters))
  const isTable = rows.filter((row) => row.filter(hasLetters).length > 1).length > 1
  const headed = rows[0]?.flatMap((cell, at) => (NAMES_HEADING.test(cell) ? [at] : [])) ?? []
  if (isTable && headed.length !== 1)
    return { error: 'This list has several columns. Paste only the column of firms’ names.' }
  const names = isTable ? namesIn(rows.map((row) => row[headed[0]] ?? '').join(';')) : namesIn(text)
  const value = names.filter((name) => !NAMES_HEADING.test(name))
  return value.length > LIMITS.planHolders
    ? { error: `A tender can have at most ${LIMITS.planHolders} plan holders.` }
    : { value }
}
