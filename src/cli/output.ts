import { getBorderCharacters, table } from 'table'

/** Users' text must not steer the terminal. */
export const plain = (text: string): string => text.replace(/\p{Cc}+/gu, ' ')

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2))
}

/** Columns from `firstNumeric` on are aligned to the right. */
export function printTable(rows: string[][], firstNumeric = 1): void {
  if (!rows.length) return
  const text = table(
    rows.map((row) => row.map(plain)),
    {
      border: getBorderCharacters('void'),
      drawHorizontalLine: () => false,
      columns: rows[0].map((_, at) => ({
        alignment: at < firstNumeric ? 'left' : 'right',
        paddingLeft: 0,
        paddingRight: 2,
      })),
    },
  )
  console.log(text.replace(/ +$/gm, '').trimEnd())
}

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`

/** Whole units, unless the portfolio's sums, of about `size`, are so small that they need decimals. */
export function moneyIn(currency: string, size: number): (amount: number) => string {
  const digits = size >= 10_000 ? 0 : size >= 100 ? 2 : 4
  const options = {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  } as const
  return new Intl.NumberFormat('en-US', { ...options, signDisplay: 'negative' }).format
}
