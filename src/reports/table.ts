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

/** Those of the columns that have a value in some row, so that a feature out of use adds no column. */
export const inUse = <Row>(columns: ExportColumn<Row>[], rows: Row[]): ExportColumn<Row>[] =>
  columns.filter(([, , cell]) => rows.some((row) => (cell(row) ?? null) !== null))

/** The rows of `second` under those of `first`. Columns with the same heading are one. */
export function stacked(first: ExportTable, second: ExportTable): ExportTable {
  const placeIn = ({ columns }: ExportTable, heading: string) =>
    columns.findIndex((column) => column.heading === heading)
  const columns = [...first.columns, ...second.columns.filter(({ heading }) => placeIn(first, heading) < 0)]
  const rows = [first, second].flatMap((table) => {
    const places = columns.map(({ heading }) => placeIn(table, heading))
    return table.rows.map((row) => places.map((at) => row[at]))
  })
  return { name: first.name, columns, rows }
}

/** `table` with the one row of `totals` repeated beside each of its own. */
export const besideEach = (table: ExportTable, totals: ExportTable): ExportTable => ({
  name: table.name,
  columns: [...table.columns, ...totals.columns],
  rows: table.rows.map((row) => [...row, ...totals.rows[0]]),
})
