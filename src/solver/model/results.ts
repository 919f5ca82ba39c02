import { InputError } from '../../feedback/problem'
import type { Outcome, Portfolio } from '../../portfolio/schema'

/** The portfolio with these results recorded, in place of any that those tenders had. */
export function withResults(portfolio: Portfolio, won: string[], lost: string[]): Portfolio {
  const ids = new Set(portfolio.tenders.map(({ id }) => id))
  const results = new Map<string, Outcome['result']>()
  for (const [result, list] of [
    ['won', won],
    ['lost', lost],
  ] as const) {
    for (const id of list) {
      if (!ids.has(id)) throw new InputError(`there is no tender "${id}" to count as ${result}`)
      if ((results.get(id) ?? result) !== result)
        throw new InputError(`tender ${id} cannot be both won and lost`)
      results.set(id, result)
    }
  }
  const tenders = portfolio.tenders.map((tender) => {
    const result = results.get(tender.id)
    return result ? { ...tender, outcome: { result } } : tender
  })
  return { ...portfolio, tenders }
}
