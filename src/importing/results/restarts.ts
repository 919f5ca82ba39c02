import { textAt, type Row } from '../files/sheet'
import { withRole, type Field } from './field'

/** Sees where the next tender starts in a list of bids that neither numbers nor names them. */
export class Restarts {
  private readonly rank: Field | undefined
  /** The amount at each rank of the current tender. */
  private readonly ranked = new Map<string, string>()
  private dateWasBlank = false
  private dated = false

  constructor(
    fields: Field[],
    private readonly date: Field | undefined,
    private readonly amount: Field | undefined,
  ) {
    this.rank = withRole(fields, 'rank')[0]
  }

  /** Call for each row in turn. A first place comes again, other than in a tie, or the date is written anew. */
  at(row: Row): boolean {
    const [rank, date, price] = [this.rank, this.date, this.amount].map((field) => textAt(row, field?.index))
    const amount = price.replace(/\D/g, '')
    const rankRecurs =
      /^[1-9]\d?$/.test(rank) && /[1-9]/.test(amount) && (this.ranked.get(rank) ?? amount) !== amount
    const restarts = rankRecurs || (date !== '' && this.dated && this.dateWasBlank)
    if (restarts) this.ranked.clear()
    this.ranked.set(rank, amount)
    this.dateWasBlank = !date
    this.dated ||= date !== ''
    return restarts
  }
}
