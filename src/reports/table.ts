export type CellKind = 'text' | 'money' | 'share' | 'number' | 'date'

/** A date is its ISO text. */
export type Cell = string | number | null | undefined

export interface Table {
  name: string
  columns: { heading: string; kind: CellKind }[]
  rows: Cell[][]
}

export type Column<Row> = [heading: string, kind: CellKind, cell: (row: Row) => Cell]

export const tableOf = <Row>(name: string, columns: Column<Row>[], rows: Row[]): Table => ({
  name,
  columns: columns.map(([heading, kind]) => ({ heading, kind })),
  rows: rows.map((row) => columns.map(([, , cell]) => cell(row))),
})
