import { amountIn, saysNothing } from '../../notation/amounts'
import { periodsNamed, type SpanEnd } from '../../notation/periods'
import { defaultTerms } from '../../portfolio/edits/new-tender'
import { periodOf } from '../../portfolio/edits/periods'
import { openingSpan } from '../../portfolio/edits/tenders'
import type { PeriodSpan } from '../../portfolio/edits/work'
import { LIMITS } from '../../portfolio/limits'
import type { Portfolio, Terms } from '../../portfolio/schema'
import { textAt, type Row } from '../files/sheet'
import type { TenderRole } from '../options'
import { quoted } from '../report'
import { saysNo, saysYes } from '../tables/content'
import type { TableReader } from '../tables/reading'
import type { ListedTender } from './add'
import { periodsIn } from './duration'
import type { ListField } from './roles'

/** Why a row cannot be a tender. */
export class RowFault extends Error {}

const USUAL_CONFIDENCE = 0.95
const UNDECIDED = /^(?:tb[acd]|t\.b\.[acd]\.?|\?+|unknown|offen)$/i

/** No share runs to thousands, so a point or a comma in one is its decimal mark. */
function shareIn(text: string, shift = 0): number {
  const bare = text.replace(/^(?:±|\+\/?-)|%$/g, '').trim()
  const amount = /\d$/.test(bare) ? amountIn(bare, shift) : undefined
  return amount && !amount.inCurrency ? amount[bare.includes(',') ? 'comma' : 'point'] : NaN
}

/** Reads the cells of one row of a list of tenders. */
export class ListRow {
  constructor(
    private readonly row: Row,
    private readonly fields: ListField[],
    private readonly reader: TableReader,
    private readonly portfolio: Portfolio,
  ) {}

  private filled(role: TenderRole): ListField[] {
    const says = (text: string) => (role === 'must-bid' ? text : !saysNothing(text) && !UNDECIDED.test(text))
    return this.fields.filter((field) => field.role === role && says(textAt(this.row, field.index)))
  }

  private fault({ heading, letter, index }: ListField, expected: string): RowFault {
    return new RowFault(
      `${heading || `Column ${letter}`}: ${quoted(textAt(this.row, index))} is not ${expected}`,
    )
  }

  text(role: TenderRole): string | undefined {
    return textAt(this.row, this.filled(role)[0]?.index) || undefined
  }

  private numberIn(field: ListField, unit?: RegExp): number {
    const cell = this.row.cells[field.index]
    const read = this.reader.amount(
      this.row,
      field,
      unit && typeof cell === 'string' ? cell.replace(unit, '').trim() : cell,
    )
    if (!read || 'unreadable' in read) throw this.fault(field, 'a number')
    return read.value
  }

  number(role: TenderRole): number | undefined {
    return this.filled(role).map((field) => this.numberIn(field))[0]
  }

  /** "5%", "±5" and 0.05 are the same. A column is in percent if any bare number in it reaches `percentFrom`. */
  private share(role: TenderRole, percentFrom = 1): number | undefined {
    const [field] = this.filled(role)
    if (!field) return undefined
    const text = textAt(this.row, field.index)
    if (Number.isNaN(shareIn(text))) throw this.fault(field, 'a percentage')
    const others = this.reader.table.rows.map((row) => textAt(row, field.index))
    const inPercent =
      text.endsWith('%') ||
      others.some((other) => !other.endsWith('%') && Math.abs(shareIn(other)) >= percentFrom)
    return shareIn(text, inPercent ? -2 : 0)
  }

  private date(field: ListField): string {
    const date = this.reader.date(this.row, field)
    if (!date) throw this.fault(field, 'a date')
    return date
  }

  private period(edge: SpanEnd): number | undefined {
    const [field] = this.filled(edge)
    if (!field) return undefined
    const text = textAt(this.row, field.index)
    if (/^\d{1,3}$/.test(text)) return +text
    const { calendar } = this.portfolio
    const named = periodsNamed(text, edge, calendar)
    if (named.length > 1) throw this.fault(field, 'clear about its year')
    return named[0]?.period ?? periodOf(calendar, this.date(field))
  }

  private span(bidDate: string | undefined): PeriodSpan | undefined {
    const [start, end] = [this.period('start'), this.period('end')]
    const [length] = this.filled('duration').map((field) =>
      periodsIn(
        this.numberIn(field, /\p{L}+\.?$/u),
        [textAt(this.row, field.index), field.heading],
        this.portfolio.calendar,
      ),
    )
    if (start === undefined && end === undefined && !length) return undefined
    const from =
      start ??
      (end !== undefined && length
        ? end - length + 1
        : Math.min(end ?? Infinity, openingSpan(this.portfolio, { bidDate }).from))
    const to = end ?? from + (length ?? 1) - 1
    if (to < from) throw new RowFault('The work ends before it starts')
    if (Math.max(to, to - from + 1) > LIMITS.periods)
      throw new RowFault(`The work runs past the limit of ${LIMITS.periods} periods`)
    return { from, to }
  }

  bidDate(): string | undefined {
    return this.filled('date').map((field) => this.date(field))[0]
  }

  work(bidDate: string | undefined): ListedTender['work'] {
    const span = this.span(bidDate)
    const crew = this.text('crew')
    const parts = this.filled('hours')
      .map((field) => ({
        crew: field.crew ?? crew,
        hours: this.numberIn(field, /\s*(?:h|hrs?|hours|std)\.?$/i),
      }))
      .filter(({ hours }) => hours)
    if (!parts.length) return span ? [{ ...span, crew, hours: 0 }] : []
    return parts.map((part) => ({ ...part, ...(span ?? openingSpan(this.portfolio, { bidDate })) }))
  }

  /** The portfolio's default terms, changed where the row says otherwise. */
  terms(): Terms & { mustBid?: boolean } {
    const terms = defaultTerms(this.portfolio)
    const plain = defaultTerms({ ...this.portfolio, tenderDefaults: undefined })
    const sd = this.share('accuracy')
    if (sd !== undefined)
      terms.estimateError =
        'sd' in terms.estimateError ? { ...terms.estimateError, sd } : { kind: 'normal', mean: 1, sd }

    const markup = this.share('rival-markup')
    const stated = {
      meanCount: this.number('rivals'),
      meanRatio: this.share('rival-ratio', 10) ?? (markup === undefined ? undefined : 1 + markup),
      sdRatio: this.share('rival-spread'),
    }
    const rivals = Object.entries(stated).filter(([, value]) => value !== undefined)
    if (rivals.length)
      terms.rivals = {
        ...(terms.rivals.kind === 'curve' ? plain.rivals : terms.rivals),
        ...Object.fromEntries(rivals),
      }

    terms.markup = {
      min: this.share('min-markup') ?? terms.markup.min,
      max: this.share('max-markup') ?? terms.markup.max,
    }
    const limit = this.number('loss-limit')
    if (limit !== undefined) terms.valueAtRisk = { confidence: USUAL_CONFIDENCE, ...terms.valueAtRisk, limit }
    const [must] = this.filled('must-bid')
    const answer = textAt(this.row, must?.index)
    if (must && !saysYes(answer) && !saysNo(answer) && !saysNothing(answer))
      throw this.fault(must, 'yes or no')
    return saysYes(answer) ? { ...terms, mustBid: true } : terms
  }
}
