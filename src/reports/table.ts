export type ValueKind = 'text' | 'money' | 'share' | 'number' | 'date'

/** A date is its ISO text. */
export type ExportValue = string | number | null | undefined

export interface ExportTable {
  name: string
  columns: { heading: string; kind: ValueKind }[]
  rows: ExportValue[][]
}

export type ExportColumn<Row> = [heading: string, kind: ValueKind, cell: (row: Row) => ExportValue]

export const tableOf = <Row>(name: string, columns: ExportColumn<Row>[], rows: Row[]): ExportTable => ({
  name,
  columns: columns.map(([heading, kind]) => ({ heading, kind })),
  rows: rows.map((row) => columns.map(([, , cell]) => cell(row))),
})
