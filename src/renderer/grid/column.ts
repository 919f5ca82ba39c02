import { max } from 'd3-array'
import type { Portfolio, Tender } from '../../portfolio/schema'

export interface GridColumn {
  key: string
  title: string
  /** The least width. */
  width: number
  /** Words stand to the left, and the rest to the right. */
  holds: 'words' | 'number' | 'date'
  help?: string
  text(tender: Tender, portfolio: Portfolio): string
  /** Throws an InputError for text that it cannot take. `row` is all that is entered in the row with it. */
  write(tender: Tender, text: string, portfolio: Portfolio, row: Record<string, string>): unknown
  /** Fills down what the text alone cannot carry. */
  inherit?(tender: Tender, source: Tender): unknown
}

/** Room for the longest of these texts in the widest of the systems' typefaces. */
export const widthFor = (texts: string[], least: number): number =>
  Math.max(least, 16 + 7.4 * (max(texts, ({ length }) => length) ?? 0))
