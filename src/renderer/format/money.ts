import { median } from 'd3-array'
import { shallowRef } from 'vue'
import type { Portfolio } from '../../portfolio/schema'
import { numberFormat } from './locale'
import { NO_FIGURE, type NumberIfAny } from './numbers'

const currency = shallowRef('USD')
const decimals = shallowRef(0)

const decimalsFor = (size: number): number => (size >= 1000 || size === 0 ? 0 : size >= 10 ? 2 : 3)

/** Sums are shown in the open portfolio's currency, and as finely as its estimates call for. */
export function showMoneyAsIn(portfolio: Portfolio): void {
  currency.value = portfolio.currency
  decimals.value = decimalsFor(
    median([...portfolio.tenders, ...(portfolio.unadvertised ?? [])], (tender) => tender.estimate) ?? 0,
  )
}

const money = (value: NumberIfAny, options: Intl.NumberFormatOptions): string =>
  value == null
    ? NO_FIGURE
    : numberFormat({ style: 'currency', currency: currency.value, ...options }).format(value)

/** "$1,250,000", or "$0.126" where estimates are near 1. Give `code` for a sum from another portfolio. */
export const formatMoney = (value: NumberIfAny, code?: string): string => wholeSum(value, code)

/** "+$12,500", "-$300" */
export const formatMoneyChange = (value: NumberIfAny): string =>
  wholeSum(value, undefined, { signDisplay: 'exceptZero' })

function wholeSum(value: NumberIfAny, code?: string, options?: Intl.NumberFormatOptions): string {
  const digits = code ? decimalsFor(Math.abs(value ?? 0)) : decimals.value
  return money(value, {
    currency: code ?? currency.value,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    // $10.000 would read as ten thousand.
    trailingZeroDisplay: digits === 3 ? 'stripIfInteger' : 'auto',
    ...options,
  })
}

/** "$1.25M", for axes and tight places. */
export const formatMoneyShort = (value: NumberIfAny): string =>
  money(value, { notation: 'compact', maximumSignificantDigits: 3 })

/** "+$1.25M" */
export const formatMoneyChangeShort = (value: NumberIfAny): string =>
  money(value, { notation: 'compact', maximumSignificantDigits: 3, signDisplay: 'exceptZero' })

/** Money for one hour: "$38.50", "$0.0012". */
export const formatRate = (value: NumberIfAny): string =>
  value && Math.abs(value) < 1 && decimals.value > 0
    ? money(value, { maximumSignificantDigits: 3 })
    : money(value, { minimumFractionDigits: 2, maximumFractionDigits: 2 })

export const currencySign = (): string =>
  numberFormat({ style: 'currency', currency: currency.value })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value ?? currency.value
