import { textAt, type Row } from '../files/sheet'
import { quoted } from '../report'
import type { TableReader } from '../tables/reading'
import { isTelling, readTitle, type Title } from '../tables/title'
import { saysNothing } from '../../notation/amounts'
import { namesIn } from '../../notation/names'
import { wordingOf } from '../tables/wording'
import { isEstimateName } from './bidder-names'
import { calledOf, fillGaps, type Details, type Draft } from './draft'
import { bestOf, withRole, type Field } from './field'
import type { Layout } from './layout'
import { faredIn, isUndecided } from './own-log'
import { Restarts } from './restarts'
import { placeIn } from '../tables/table'
import { CLAIMS } from './checking/claims'
import { holdsCodes, valuesIn } from './inferring/sample'

const DITTO = /^(?:["″〃]|''|ditto|dito|idem)$/i
const ROLES = [
  'id',
  'lot',
  'name',
  'date',
  'client',
  'work-type',
  'region',
  'plan-holders',
  'result',
] as const

export function detailsOf({ facts, words }: Title, reader: TableReader): Details {
  const text = (kind: 'id' | 'name' | 'client' | 'workType' | 'region') =>
    facts[kind] && String(facts[kind].value)
  const amount = (kind: 'estimate' | 'ourEstimate') => {
    const read = facts[kind] && reader.amount(facts[kind].row, undefined, facts[kind].value, facts[kind].unit)
    return read && 'value' in read && read.value > 0 ? read.value : undefined
  }
  return {
    ...{
      id: text('id'),
      name: text('name'),
      client: text('client'),
      workType: text('workType'),
      region: text('region'),
      title: words || undefined,
    },
    date: facts.date && reader.date(facts.date.row, undefined, facts.date.value),
    count: facts.count && { value: Number(facts.count.value), row: facts.count.row.number },
    estimate: amount('estimate'),
    ourEstimate: amount('ourEstimate'),
  }
}

/** Follows a table row by row, and says which tender each belongs to. Blank cells repeat the row above. */
export class TenderRows {
  readonly drafts: Draft[] = []
  readonly columns: Partial<Record<(typeof ROLES)[number], Field>>
  /** Whether any column tells one tender from another. */
  readonly keyed: boolean
  current: Draft | undefined
  private readonly byKey = new Map<string, Draft[]>()
  private readonly dateIsPerBid: boolean
  private readonly restarts: Restarts | undefined
  /** Without numbers, another estimate shows that a new tender starts, unless each bidder has one of its own. */
  private readonly estimateDivides: boolean
  private number = ''
  private agreedEstimates = 0
  private readonly otherEstimates: { row: Row; cause: string }[] = []

  constructor(
    private readonly reader: TableReader,
    fields: Field[],
    private readonly layout: Layout,
  ) {
    this.columns = Object.fromEntries(
      ROLES.map((role) => [
        role,
        bestOf(withRole(fields, role).filter(({ content }) => content.kind !== 'empty')),
      ]),
    )
    const { id, lot, name, date } = this.columns
    this.dateIsPerBid = layout.rowsAre === 'bids' && /receiv|submitt|eingang/i.test(date?.heading ?? '')
    if (layout.rowsAre === 'bids' && !(id ?? lot ?? name))
      this.restarts = new Restarts(
        fields,
        this.dateIsPerBid ? undefined : date,
        layout.sources[0]?.amounts[0],
      )
    const { estimate } = layout
    const rows = reader.table.rows.slice(0, 2000)
    this.estimateDivides =
      !(id && holdsCodes(rows, id)) &&
      !!estimate &&
      (!(id ?? name) || valuesIn(rows, estimate).size < rows.length * 0.8)
    this.keyed = Boolean(id ?? lot ?? name ?? (this.dateIsPerBid ? undefined : date))
  }

  private text(row: Row, role: (typeof ROLES)[number]): string | undefined {
    const text = textAt(row, this.columns[role]?.index)
    if (role === 'name' && /est/i.test(text) && isEstimateName(text) && wordingOf(text).known)
      return undefined
    return text && !DITTO.test(text) && !/^-+$/.test(text) ? text : undefined
  }

  /** The texts that say which tender a row is of. */
  labels(row: Row): string[] {
    return (['id', 'name', 'date'] as const).flatMap((role) => this.text(row, role) ?? [])
  }

  private start(details: Details): Draft {
    this.current = { ...details, sheet: this.reader.table.sheet.name, bids: [] }
    this.drafts.push(this.current)
    return this.current
  }

  private dateOf(row: Row): string | undefined {
    const text = this.text(row, 'date')
    const date = text && this.reader.date(row, this.columns.date)
    if (text && !date && !saysNothing(text))
      this.reader.warn(row, `${quoted(text)} is not a date, and was left out.`, this.columns.date)
    return date
  }

  private find(row: Row, details: Details): Draft {
    const { current } = this
    const { id, name, date } = details
    const sameDay = (draft: Draft) => !date || !draft.date || draft.date === date || this.dateIsPerBid
    const ownRow = this.layout.rowsAre === 'tenders'
    const estimate = this.estimateDivides ? this.estimateIn(row, this.layout.estimate) : undefined
    const startsOver = this.restarts?.at(row)
    // Under a number, a long name may run on over the next rows.
    const runsOn = current?.id && !date && !textAt(row, this.layout.estimate?.index)
    if (
      !id &&
      !ownRow &&
      current &&
      sameDay(current) &&
      (!name || !current.name || name === current.name || runsOn)
    ) {
      const same = estimate && current.estimate ? estimate === current.estimate : !startsOver
      if (same) return current
    }
    const key = id ?? name
    if (!key) return this.start(details)
    const known = this.byKey.get(key)
    // Owners reuse a number, but hardly more often than this.
    const found = known
      ?.slice(-50)
      .findLast((draft) => sameDay(draft) && (!estimate || !draft.estimate || draft.estimate === estimate))
    if (found) return (this.current = found)
    if (known) known.push(this.start(details))
    else this.byKey.set(key, [this.start(details)])
    return this.drafts[this.drafts.length - 1]
  }

  private estimateIn(row: Row, column: Field | undefined): number | undefined {
    const read = column && !this.reader.withdrawn(row, column) ? this.reader.amount(row, column) : undefined
    if (read && 'unreadable' in read)
      this.reader.note(row, `${read.unreadable}, so it gives no estimate.`, column)
    return read && 'value' in read && read.value > 0 ? read.value : undefined
  }

  private planHoldersIn(row: Row): string[] | undefined {
    const text = this.text(row, 'plan-holders')
    const names = text && !saysNothing(text) ? namesIn(text.replaceAll('|', ';')) : []
    return names.length ? names : undefined
  }

  private faredIn(row: Row): Draft['fared'] {
    const { result } = this.columns
    if (!result) return undefined
    const [text, fared] = [textAt(row, result.index), faredIn(row, result)]
    if (!fared && !isUndecided(text))
      this.reader.note(row, `${quoted(text)} says neither won nor lost, so it gives no result.`, result)
    return fared
  }

  tenderOf(row: Row): Draft {
    const lot = this.text(row, 'lot')
    const id = this.text(row, 'id')
    const name = this.text(row, 'name')
    this.number = id ?? (this.columns.id ? undefined : name) ?? this.number
    const details = { id: lot ? `${this.number} lot ${lot}`.trim() : id, name, date: this.dateOf(row) }
    const draft = this.find(row, details)
    draft.name ??= name
    draft.date ??= details.date
    draft.client ??= this.text(row, 'client')
    draft.workType ??= this.text(row, 'work-type')
    draft.region ??= this.text(row, 'region')
    draft.planHolders ??= this.planHoldersIn(row)
    draft.fared ??= this.faredIn(row)
    this.setEstimate(draft, 'estimate', this.estimateIn(row, this.layout.estimate), row)
    this.setEstimate(draft, 'ourEstimate', this.estimateIn(row, this.layout.ourEstimate), row)
    return draft
  }

  setEstimate(draft: Draft, key: 'estimate' | 'ourEstimate', amount: number | undefined, row: Row): void {
    if (!amount) return
    const first = draft[key]
    draft[key] ??= amount
    if (!first || Math.abs(amount - first) <= 1) return void (this.agreedEstimates += Number(Boolean(first)))
    this.otherEstimates.push({
      row,
      cause: `${calledOf(draft)} has a second estimate, ${amount}. The first, ${first}, is kept.`,
    })
  }

  /** Rows with different estimates may be of different tenders. That they agree is too little to confirm a reading. */
  checkEstimates(): void {
    const { table, file } = this.reader
    for (const { row, cause } of this.otherEstimates)
      file.report.compare(CLAIMS.estimate, placeIn(table, row), cause)
    for (let left = this.otherEstimates.length && this.agreedEstimates; left > 0; left--)
      file.report.check(CLAIMS.estimate, '', '')
  }

  /** A row between the bids may start the next tender, or add to this one. Says whether it did. */
  takeTitle(row: Row, title: Title, couldBeName: boolean): boolean {
    if (this.keyed) return false
    const { facts, words } = title
    const named = Boolean(facts.id ?? facts.name) || (couldBeName && isTelling(words))
    if (!named && !facts.date && !facts.estimate && !facts.ourEstimate && !facts.client && !facts.count)
      return false
    const details = detailsOf(readTitle([row]), this.reader)
    const { current } = this
    const startsNext = named || (details.date && current?.date && details.date !== current.date)
    if (
      !current ||
      (startsNext &&
        (current.bids.length || this.layout.rowsAre === 'lines') &&
        !(details.id && details.id === current.id))
    )
      this.start(details)
    else fillGaps(current, details)
    return true
  }
}
