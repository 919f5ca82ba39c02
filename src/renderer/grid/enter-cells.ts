import { produce } from 'immer'
import { portfolioProblems } from '../../portfolio/check'
import { lengthenCalendar } from '../../portfolio/edits/calendar-length'
import { newTender } from '../../portfolio/edits/new-tender'
import { orderByDate } from '../../portfolio/edits/order'
import { spanOf } from '../../portfolio/edits/work'
import { LIMITS } from '../../portfolio/limits'
import { InputError } from '../../feedback/problem'
import type { Portfolio, Tender } from '../../portfolio/schema'
import { causeOf } from '../components/field'
import { formatNumber } from '../format/numbers'
import type { GridContents, UnreadCells } from '../stores/unread'
import { PAST_THE_END } from '../forms/work/work-edit'
import type { GridColumn } from './column'
import { readEstimate } from './columns'
import { doubtsAbout } from './doubts'

type Texts = Record<string, string>

export interface RowEntry {
  /** Past the last row, it adds one. */
  row: number
  /** By column. */
  texts: Texts
  /** The tender that is being filled down. */
  source?: Tender
}

/** The tender's own faults, found without checking every other tender again. */
function faultOf(tender: Tender, portfolio: Portfolio, lengthen: boolean): string | undefined {
  const periods = lengthen ? LIMITS.periods : portfolio.calendar.periods
  if ((spanOf(tender.work)?.to ?? 0) > periods) return PAST_THE_END
  const crews = portfolio.crews.map(({ id }) => ({ id, capacity: 0, outsourcingRate: 0 }))
  const calendar = { ...portfolio.calendar, periods }
  return causeOf(
    portfolioProblems({ ...portfolio, calendar, crews, tenders: [tender], committed: [], synergies: [] }),
  )
}

/** Takes every cell that it can, and says why for each of the others. */
function writeRow(
  start: Tender,
  { texts, source }: RowEntry,
  columns: GridColumn[],
  portfolio: Portfolio,
  lengthen: boolean,
) {
  let tender = start
  function attempt(some: GridColumn[]): string | undefined {
    try {
      const next = produce(tender, (draft) => {
        for (const column of some) {
          if (source && column.inherit) column.inherit(draft, source)
          else if (column.text(draft, portfolio) !== texts[column.key])
            column.write(draft, texts[column.key], portfolio, texts)
        }
      })
      const fault = next === tender ? undefined : faultOf(next, portfolio, lengthen)
      if (!fault) tender = next
      return fault
    } catch (error) {
      if (error instanceof InputError) return causeOf(error.problems)
      throw error
    }
  }
  // Together first, since a new lowest markup may fit only under the new highest.
  const failed = attempt(columns) ? columns.filter((column) => attempt([column])) : []
  const errors = new Map(failed.map((column) => [column.key, attempt([column])]))
  return { tender, errors }
}

/** Enters text in the grid's cells. `ids` gives the tender that each row now is, wherever its date has put it. */
export function enterCells(
  { portfolio, unread }: GridContents,
  columns: GridColumn[],
  entries: RowEntry[],
  lengthen = false,
) {
  const tenders = [...portfolio.tenders]
  const cells = new Map(unread.cells)
  const waiting = new Map(unread.rows.map((texts, index) => [portfolio.tenders.length + index, texts]))
  const ids = new Map<number, string>()
  const doubts = new Map(
    columns.map((column) => [
      column.key,
      doubtsAbout(
        column,
        entries.flatMap(({ texts }) => texts[column.key] ?? []),
      ),
    ]),
  )

  for (const entry of entries) {
    const known: Tender | undefined = portfolio.tenders[entry.row]
    const all = Object.entries({ ...waiting.get(entry.row), ...entry.texts })
    const texts = Object.fromEntries(known ? all : all.filter(([, text]) => text))
    const doubtOf = (key: string) => doubts.get(key)?.get(texts[key])
    const estimate =
      known?.estimate ?? (doubtOf('estimate') ? undefined : readEstimate(texts.estimate ?? '').value)
    waiting.delete(entry.row)
    if (estimate === undefined) {
      if (Object.keys(texts).length) waiting.set(entry.row, texts)
      continue
    }
    const entered = columns.filter(({ key }) => key in texts)
    const sure = Object.fromEntries(Object.entries(texts).filter(([key]) => !doubtOf(key)))
    const start = known ?? newTender({ ...portfolio, tenders }, { estimate })
    const { tender, errors } = writeRow(
      start,
      { ...entry, texts: sure },
      entered.filter(({ key }) => key in sure),
      portfolio,
      lengthen,
    )

    const left: UnreadCells = { ...(known && cells.get(tender.id)) }
    for (const column of entered) {
      const error = doubtOf(column.key) ?? errors.get(column.key)
      if (error) left[column.key] = { text: texts[column.key], error, over: column.text(tender, portfolio) }
      else delete left[column.key]
    }
    if (Object.keys(left).length) cells.set(tender.id, left)
    else cells.delete(tender.id)
    tenders[known ? entry.row : tenders.length] = tender
    ids.set(entry.row, tender.id)
  }

  const same = tenders.every((tender, index) => tender === portfolio.tenders[index])
  const next = produce(same ? portfolio : { ...portfolio, tenders }, (draft) => {
    if (entries.some(({ row, texts }) => 'bidDate' in texts || !portfolio.tenders[row])) orderByDate(draft)
    if (lengthen) lengthenCalendar(draft)
  })
  const rows = [...waiting].sort(([a], [b]) => a - b).map(([, texts]) => texts)
  const untouched = JSON.stringify([[...cells], rows]) === JSON.stringify([[...unread.cells], unread.rows])
  return { portfolio: next, unread: untouched ? unread : { cells, rows }, ids }
}

/** Asked before the work of reading a paste. */
export function checkRoom(rows: number): void {
  if (rows > LIMITS.tenders) {
    throw new InputError(
      `That would make ${formatNumber(rows)} tenders, and the limit is ${formatNumber(LIMITS.tenders)}.`,
    )
  }
}
