import { utils, write } from '@e965/xlsx'
import { readAnyFile, readTableFile } from '../../src/importing/read-file'
import { readResults } from '../../src/importing/results/read-results'
import { noProgress } from '../../src/feedback/progress'

export const bytesOf = (content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content

export const tryRead = (content, { name = 'results.csv', ...options } = {}) =>
  readTableFile({ name, bytes: bytesOf(content) }, readResults, options, noProgress)

export const tryReadAny = (content, options = {}) =>
  readAnyFile({ name: 'results', bytes: bytesOf(content) }, readResults, options, noProgress)

export function read(content, options = {}) {
  const reading = tryRead(content, options)
  if (reading.stop) throw reading.stop
  return reading
}

/** One line for each tender: `id | date | estimate | bidder=amount!flag, …`. */
export const lines = (content, options = {}) =>
  read(content, options).tenders.map(({ id, date, estimate, bids }) => {
    const listed = bids.map(({ bidder, amount, flag }) => `${bidder}=${amount}${flag ? `!${flag}` : ''}`)
    return `${id} | ${date} | ${estimate} | ${listed.join(', ')}`
  })

/** Sheets by name, each a list of rows or a ready worksheet. */
export function workbook(sheets, bookType = 'xlsx', date1904 = false) {
  const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 } } }
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, Array.isArray(rows) ? utils.aoa_to_sheet(rows) : rows, name)
  }
  return new Uint8Array(write(book, { type: 'buffer', bookType, compression: true }))
}
