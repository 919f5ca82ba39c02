import type { Cell } from '../files/sheet'

export type DateOrder = 'dmy' | 'mdy' | 'ymd'

/** The ISO date under each order that gives a real one. A date that spells out its order has just one. */
export type DateReadings = Partial<Record<DateOrder | 'spelled', string>>

const DAY = 86_400_000
/** English, German, French, Spanish and Dutch, without accents. */
const MONTHS = [
  'january januar janvier enero januari janner',
  'february februar fevrier febrero februari',
  'march marz maerz mrz mars marzo maart mrt',
  'april avril abril',
  'may mai mayo mei',
  'june juni juin junio',
  'july juli juillet julio',
  'august aout agosto augustus',
  'september septembre septiembre',
  'october oktober octobre octubre',
  'november novembre noviembre',
  'december dezember decembre diciembre',
].map((names) => names.split(' '))

export function monthOf(word: string): number | undefined {
  const start = word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z]/g, '')
  if (start.length < 3) return undefined
  const months = MONTHS.flatMap((names, at) => (names.some((name) => name.startsWith(start)) ? [at + 1] : []))
  return months.length === 1 ? months[0] : undefined
}

function isoDate(yearText: string, month: number, day: number): string | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined
  const year = yearText.length === 4 ? +yearText : +yearText + (+yearText < 70 ? 2000 : 1900)
  const date = new Date(Date.UTC(year, month - 1, day))
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year >= 1950 && year < 2200
  return real ? date.toISOString().slice(0, 10) : undefined
}

export function dateOfSerial(serial: number, date1904 = false): string | undefined {
  const days = Math.floor(serial + 1e-7) + (date1904 ? 1462 : 0)
  if (!(days > 18_263 && days < 109_575)) return undefined
  return new Date(Date.UTC(1899, 11, 30) + days * DAY).toISOString().slice(0, 10)
}

const NUMERIC = /(?<![\d.,/])(\d{1,4})([-/._]|\. |年 ?)(\d{1,2})(?:\2|月 ?)(\d{1,4})(?![\d/]|[.,]\d)/u
const COMPACT = /(?<![\d.,])((?:19|20)\d\d)(\d\d)(\d\d)(?![\d.,])/
const DAY_FIRST =
  /(?<!\d)(\d{1,2})(?:st|nd|rd|th|er)?[-./_ ]*(?:of |de )?(\p{L}{3,10})[-./_, ]*(?:del? )?'?(\d{4}|\d\d)(?![\d:])/giu
const MONTH_FIRST =
  /(?<!\p{L})(\p{L}{3,10})[-./_ ]*(\d{1,2})(?:st|nd|rd|th)?[-./_, ]+'?(\d{4}|\d\d)(?![\d:])/giu
const YEAR_FIRST = /(?<!\d)(\d{4})[-./_ ](\p{L}{3,10})[-./_ ]+(\d{1,2})(?!\d)/gu
const SPELLINGS = [
  [YEAR_FIRST, 1, 2, 3],
  [DAY_FIRST, 3, 2, 1],
  [MONTH_FIRST, 3, 1, 2],
] as const

function numericReadings(first: string, middle: string, last: string): DateReadings | undefined {
  if (first.length === 4) {
    const spelled = isoDate(first, +middle, +last)
    return spelled ? { spelled } : undefined
  }
  const [dmy, mdy] = [isoDate(last, +middle, +first), isoDate(last, +first, +middle)]
  const ymd = last.length <= 2 ? isoDate(first, +middle, +last) : undefined
  return dmy || mdy || ymd ? { dmy, mdy, ymd } : undefined
}

/** Finds a date anywhere in a text, so a weekday or a time of day beside it does no harm. */
export function findDate(source: string): DateReadings | undefined {
  const text = source.slice(0, 300).normalize('NFKC').replace(/[‐‑–]/g, '-')
  const numeric = NUMERIC.exec(text)
  const readings = numeric && numericReadings(numeric[1], numeric[3], numeric[4])
  if (readings) return readings
  for (const [pattern, year, month, day] of SPELLINGS) {
    for (const match of text.matchAll(pattern)) {
      const spelled = isoDate(match[year], monthOf(match[month]) ?? 0, +match[day])
      if (spelled) return { spelled }
    }
  }
  const compact = COMPACT.exec(text)
  return compact ? numericReadings(compact[1], compact[2], compact[3]) : undefined
}

/** For a cell that is known to hold a date, where a bare number is a spreadsheet's count of days. */
export function parseDate(cell: Cell): DateReadings | undefined {
  const text = String(cell)
  if (!/^\d{5}(?:[.,]\d+)?$/.test(text)) return findDate(text)
  const spelled = dateOfSerial(parseInt(text))
  return spelled ? { spelled } : undefined
}

/** The readings that people could have meant. A two-digit year comes last, unless it cannot. */
export function likelyDates({ spelled, dmy, mdy, ymd }: DateReadings): string[] {
  const dates = [spelled, dmy, mdy].filter((date) => date !== undefined)
  return dates.length ? [...new Set(dates)] : ymd ? [ymd] : []
}

/** Whether a cell is a date and little else. */
export const isDate = (cell: Cell): boolean =>
  typeof cell === 'string' && cell.length <= 45 && /\d\D+\d/.test(cell) && findDate(cell) !== undefined
