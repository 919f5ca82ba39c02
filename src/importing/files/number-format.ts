import { SSF } from '@e965/xlsx'
import { dateOfSerial } from '../../notation/dates'
import type { Cell } from './sheet'

/** Turns a workbook's stored number into the cell that its format makes of it. */
export type NumberReader = (value: number) => Cell

/** Built-in formats of East Asian dates, which the library has no text for. */
const isLocalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58)

export const builtInFormat = (id: number): string =>
  isLocalDate(id) ? 'yyyy-mm-dd' : (SSF.get_table()[id] ?? '')

export function numberReader(format: string, date1904: boolean): NumberReader {
  const code = format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '')
  if (SSF.is_date(format) && /[dy]/i.test(code)) return (value) => dateOfSerial(value, date1904) ?? value
  if (code.includes('%')) return (value) => `${Number((value * 100).toPrecision(12))}%`
  // An identifier shown with leading zeros keeps them.
  if (/^0{2,}$/.test(format)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(format.length, '0') : value
  }
  return (value) => value
}
