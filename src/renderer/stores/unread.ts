import type { Portfolio } from '../../portfolio/schema'

interface UnreadCell {
  text: string
  error: string
  /** What the cell held at the time. Once that changes, the text is out of date. */
  over: string
}

/** By column. */
export type UnreadCells = Record<string, UnreadCell>

/** Text in the grid that is not part of the portfolio. It is undone and redone with it, but never saved. */
export interface Unread {
  /** By tender. */
  cells: ReadonlyMap<string, UnreadCells>
  /** Rows that are not tenders yet, for want of an estimate: their text by column. */
  rows: readonly Record<string, string>[]
}

/** The tenders, then the rows that are not tenders yet. */
export interface GridContents {
  portfolio: Portfolio
  unread: Unread
}

export const NOTHING_UNREAD: Unread = { cells: new Map(), rows: [] }
