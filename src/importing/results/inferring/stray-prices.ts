import type { Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { withRole, type Field } from '../field'
import { isItemised, rowBidder, rowsWith, share, sizeAt } from './sample'

const ROWS_TRIED = 200

const isAwardPrice = ({ heading, owner }: Field): boolean => !owner && /contract|final/i.test(heading)

/**
 * Beside the winner's price, a price that is nobody's by name or place, such as "design_price", is more likely one of the
 * owner's. It gets no role, so the user is asked what it is. Firms' prices show in the winner's being one of them.
 */
export function dropStrayPrices(table: Table, fields: Field[]): void {
  const prices = withRole(fields, 'amount').filter(({ content }) => content.kind === 'amount')
  const winner = prices.find(({ place }) => place !== undefined) ?? prices.find(isAwardPrice)
  if (!winner || rowBidder(fields) || isItemised(fields)) return
  const unplaced = prices.filter((field) => field !== winner && field.place === undefined && !field.given)
  const ofFirms = [...unplaced.filter(({ owner }) => owner), ...withRole(fields, 'named-bid')]
  const rows = rowsWith(table, winner).slice(0, ROWS_TRIED)
  const firmsWin =
    share(rows, (row) => ofFirms.some((firm) => sizeAt(row, firm) === sizeAt(row, winner))) >= 0.5
  const isLog = withRole(fields, 'our-estimate', 'result').length > 0
  for (const field of unplaced) {
    const words = wordingOf(field.heading)
    const isSomeones =
      words.has('bid', 'bidder') || (field.owner ? firmsWin || /^\p{Lu}.* /u.test(field.owner) : isLog)
    if (!isSomeones) Object.assign(field, { role: 'ignore', owner: undefined })
  }
}
