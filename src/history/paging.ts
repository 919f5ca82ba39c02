export const PAGE_SIZE = 50

export interface Page<Row> {
  rows: Row[]
  /** From 0. The last one, if a later one was asked for. */
  page: number
  total: number
}

export function pageOf<Row>(rows: Row[], asked: number): Page<Row> {
  const page = Math.min(asked, Math.max(Math.ceil(rows.length / PAGE_SIZE) - 1, 0))
  return { rows: rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE), page, total: rows.length }
}
