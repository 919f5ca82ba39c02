import { bestOf, withRole, type Field } from './field'
import { OUR_NAME } from '../../history/past-tender'
import { UNNAMED, type BidSource } from './bid-source'

/** "Bidder 1, Bid 1, Bidder 2, Bid 2", or "Our bid, Winner, Winning bid, Second bid". */
export function pairedSources(fields: Field[]): BidSource[] {
  const numbered = withRole(fields, 'amount').some(({ place }) => place === 1)
  const inUse = withRole(fields, 'bidder', 'amount').filter(({ place }) => !(numbered && place === 0))
  const bidders = new Set(withRole(inUse, 'bidder'))
  const amounts = withRole(inUse, 'amount').filter(
    (field, _, all) =>
      field.place === undefined || field === bestOf(all.filter(({ place }) => place === field.place)),
  )
  const namesFirst = inUse[0]?.role === 'bidder'
  const take = (bidder: Field | undefined) => (bidder && bidders.delete(bidder) ? bidder : undefined)
  const byPlace = amounts.map(({ place }) =>
    place === undefined ? undefined : take([...bidders].find((bidder) => bidder.place === place)),
  )
  return amounts.map((amount, at) => {
    const beside = inUse[inUse.indexOf(amount) + (namesFirst ? -1 : 1)]
    const winner = amount.place === 0 && bidders.size === 1 ? [...bidders][0] : undefined
    const ours = amount.place === undefined && !amount.given && amounts.some(({ place }) => place === 0)
    return {
      bidder: byPlace[at] ?? (ours ? OUR_NAME : (take(beside) ?? take(winner) ?? UNNAMED)),
      amounts: [amount],
    }
  })
}
