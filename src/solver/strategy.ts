import { InputError } from '../feedback/problem'

export type Strategy = { name: 'optimal' | 'friedman' | 'one-at-a-time' } | { name: 'flat'; markup: number }

export const OPTIMAL: Strategy = { name: 'optimal' }

export function parseStrategy(text: string): Strategy {
  if (text === 'optimal' || text === 'friedman' || text === 'one-at-a-time') return { name: text }
  const [, digits, percent] = /^flat:([-+]?(?:\d+\.?\d*|\.\d+))(%?)$/.exec(text) ?? []
  const markup = Number(digits) / (percent ? 100 : 1)
  if (markup > -1 && markup <= 100) return { name: 'flat', markup }
  throw new InputError(
    text.startsWith('flat')
      ? `strategy "${text}": give a markup above -1 and up to 100, as in flat:0.12`
      : `strategy "${text}" is unknown: use optimal, friedman, one-at-a-time or flat:0.12`,
  )
}
