import type { Portfolio, Tender } from '../../../../portfolio/schema'

export interface Column {
  key: string
  title: string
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
