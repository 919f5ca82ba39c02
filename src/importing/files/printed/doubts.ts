// Signs that a table was not made out as it was meant.
import { hasMoney, isMoney, isRecord } from './line-kinds'
import type { PrintedLine } from './page'
import type { PrintedTable } from './table'

const unknownFigures = (page: number, lack: string): string =>
  `Some figures on page ${page} have no ${lack}, so what they are is not known.`

/** A part of a table that has lost its headings or its names cannot be told from a table of something else. */
export function doubtsAbout({ headings, rows: all, doubts }: PrintedTable, isOnlyTable: boolean): string[] {
  const rows = all.filter(({ across }) => !across)
  const isPlainList =
    isOnlyTable && !headings.length && !all.some(({ across, cells }) => across && /\d/.test(cells[0]))
  if (!rows.length || isPlainList) return doubts
  const unheaded = rows.find(({ cells }) =>
    cells.some((text, at) => (at || !headings.length) && !headings[at] && isMoney({ text })),
  )
  if (unheaded) return [...doubts, unknownFigures(unheaded.page, 'heading')]
  const restart = rows.find(
    ({ cells }) => headings[0] && cells[0] === headings[0] && !cells.some((text) => isMoney({ text })),
  )
  if (restart) return [...doubts, `On page ${restart.page}, a new table seems to start inside another.`]
  const nameless = !isOnlyTable && !rows.some(({ cells }) => /\p{L}/u.test(cells.join('')))
  return nameless ? [...doubts, unknownFigures(rows[0].page, 'names')] : doubts
}

/** The last column of a wide table may have gone to a page of its own. */
export function strayFigures(pages: PrintedLine[][]): string[] {
  const stray = pages.find(
    (lines) =>
      lines.filter((line) => line.phrases.length === 1 && hasMoney(line)).length > 1 && !lines.some(isRecord),
  )
  return stray ? [unknownFigures(stray[0].page, 'names')] : []
}
