import type { Advice } from '../../solver/answers'

/** The advised price rounded for typing in, but never across a limit that holds it. */
export function roundedPrice({ price, reason }: Advice): number | undefined {
  if (price === null) return undefined
  if (reason === 'at-ceiling') return price
  const scale = price >= 1000 ? 1 : price >= 10 ? 100 : 10_000
  const round = reason === 'at-loss-limit' || reason === 'at-minimum' ? Math.ceil : Math.round
  return round(Number((price * scale).toPrecision(14))) / scale
}
