import type { Portfolio, Tender, Terms } from '../schema'

export const STARTING_TERMS: Terms = {
  estimateError: { kind: 'normal', mean: 1, sd: 0.05 },
  rivals: { kind: 'poisson-gamma', meanCount: 5, meanRatio: 1.2, sdRatio: 0.12 },
  markup: { min: 0, max: 0.35 },
}

/** Copies Immer's drafts too, which `structuredClone` cannot. */
export const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value

export const defaultTerms = (portfolio: Portfolio): Terms =>
  copyOf(portfolio.tenderDefaults ?? STARTING_TERMS)

/** One past the highest in use, so that a gap left by a deletion is not filled. */
export function freshId(prefix: string, items: { id: string }[]): string {
  const taken = new Set(items.map(({ id }) => id))
  const pattern = new RegExp(`^${prefix}(\\d{1,9})$`)
  let number = [...taken].reduce((most, id) => Math.max(most, Number(pattern.exec(id)?.[1] ?? 0)), 0) + 1
  while (taken.has(prefix + number)) number++
  return prefix + number
}

/** A tender on the portfolio's default terms. Add it before making the next, so that the ids differ. */
export const newTender = (portfolio: Portfolio, given: Partial<Tender> & { estimate: number }): Tender => ({
  id: freshId('T', portfolio.tenders),
  ...defaultTerms(portfolio),
  work: [],
  ...given,
})
