// Where several columns could hold the bid, the file's own figures choose among them.
import { InputError } from '../../../feedback/problem'
import { noProgress } from '../../../feedback/progress'
import { Question } from '../../question'
import { ImportReport, placeOf, quoted } from '../../report'
import type { FileContext } from '../../tables/reading'
import type { Field } from '../field'
import type { LaidOut } from '../layout'
import { draftsOf } from '../table-drafts'
import { reconcile } from './reconcile'

const ROWS_TRIED = 2000
const MOST_TRIED = 8

const withBidsFrom = (laidOut: LaidOut, column: Field): LaidOut => {
  const [source] = laidOut.layout.sources
  return {
    ...laidOut,
    layout: { ...laidOut.layout, sources: [{ bidder: source.bidder, amounts: [column] }] },
  }
}

/** Reads the start of a table on trial, to see whether it agrees with its own figures. */
function verdictOn(laidOut: LaidOut, file: FileContext): 'agrees' | 'disagrees' | 'unknown' {
  const report = new ImportReport()
  const table = { ...laidOut.table, rows: laidOut.table.rows.slice(0, ROWS_TRIED) }
  try {
    reconcile(draftsOf({ ...laidOut, table }, { ...file, report }, noProgress), report)
  } catch (error) {
    if (error instanceof InputError) return 'unknown'
    throw error
  }
  if (report.brokenChecks().length) return 'disagrees'
  return report.account.checks.some(({ passed }) => passed) ? 'agrees' : 'unknown'
}

const calledOf = ({ heading, letter }: Field): string => (heading ? quoted(heading) : letter)

function askWhich({ table }: LaidOut, columns: Field[]): Question {
  return new Question(
    placeOf(table.sheet.name, table.top),
    `The columns ${columns.map(calledOf).join(' and ')} could each hold the bid. Which one does?`,
    columns.map((column) => ({ label: calledOf(column), answer: { column: { [column.letter]: 'amount' } } })),
  )
}

/** The heading's choice stands unless it is a tie or the figures refute it. Then the one reading that they confirm wins. */
export function chooseReading(laidOut: LaidOut, file: FileContext): LaidOut | Question {
  const { sources } = laidOut.layout
  const undecided = sources.find(({ tied }) => tied?.length)
  const ask =
    undecided && askWhich(laidOut, [undecided.amounts[0], ...(undecided.tied ?? [])].slice(0, MOST_TRIED))
  const [{ amounts = [], others = [] } = {}] = sources
  if (sources.length !== 1 || !others.length) return ask ?? laidOut
  if (!ask && verdictOn(laidOut, file) !== 'disagrees') return laidOut

  const confirmed = [amounts[0], ...others]
    .slice(0, MOST_TRIED)
    .filter((column) => verdictOn(withBidsFrom(laidOut, column), file) === 'agrees')
  if (confirmed.length > 1) return askWhich(laidOut, confirmed)
  if (!confirmed.length) return ask ?? laidOut
  file.report.note(
    `The bids are taken from ${calledOf(confirmed[0])}, which agrees with the file’s own figures.`,
  )
  return withBidsFrom(laidOut, confirmed[0])
}
