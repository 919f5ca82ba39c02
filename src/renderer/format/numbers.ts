import { numberFormat } from './locale'

/** What stands in place of a figure that does not exist. */
export const NO_FIGURE = '–'

export type NumberIfAny = number | null | undefined

/** With at most `decimals` decimals. */
export const formatNumber = (value: NumberIfAny, decimals = 2): string =>
  value == null ? NO_FIGURE : numberFormat({ maximumFractionDigits: decimals }).format(value)

/** 0.125 is "12.5%". */
export const formatPercent = (share: NumberIfAny, decimals = 1): string =>
  share == null
    ? NO_FIGURE
    : numberFormat({
        style: 'percent',
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      }).format(share)

/** 0.125 is "+12.5%". */
export const formatPercentChange = (share: number): string =>
  numberFormat({ style: 'percent', minimumFractionDigits: 1, signDisplay: 'exceptZero' }).format(share)

/** Without a unit. */
export const formatHours = (hours: NumberIfAny): string =>
  formatNumber(hours, Math.abs(hours ?? 0) < 100 ? 2 : 0)

/** "1 tender", "3 tenders" */
export const formatCount = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`

/** For a field or a cell, with every digit that was typed. */
export const formatTyped = (value: number, style: 'decimal' | 'percent' = 'decimal'): string =>
  numberFormat({ style, maximumSignificantDigits: 15 }).format(value)
