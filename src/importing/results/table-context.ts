import type { TableReader } from '../tables/reading'
import type { Field } from './field'
import type { Layout } from './layout'
import type { TenderRows } from './tender-rows'
import type { StatedFigures } from './checking/stated-figures'

/** What the readers of rows share about one table. */
export interface TableContext {
  reader: TableReader
  fields: Field[]
  layout: Layout
  tenders: TenderRows
  stated: StatedFigures
}
