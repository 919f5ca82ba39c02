import type { Replay, ReplayedBid, Tendency, Totals } from '../history/replay/answers'
import { writeCsv } from './csv'
import { CREWS_LEFT_OUT, hasFairTotals, leanInWords, REPLAY_VERDICTS, TENDENCY_GROUPS } from './replay-words'
import type { SpreadsheetFormat } from './spreadsheet'
import { inUse, tableOf, type ExportColumn, type ExportTable } from './table'
import { DO_NOT_BID } from './verdict'
import { writeXlsx } from './xlsx'

const TOTALS: ExportColumn<Totals>[] = [
  ['Our profit', 'money', (totals) => totals.actualProfit],
  ['Profit at the advised prices', 'money', (totals) => totals.advisedProfit],
  ['Difference', 'money', (totals) => totals.advisedProfit - totals.actualProfit],
  ['Standard error of the difference', 'money', (totals) => totals.standardError],
  ['What luck could make', 'money', (totals) => totals.luck],
]

function bidTable({ tenders }: Replay): ExportTable {
  const facts: ExportColumn<ReplayedBid>[] = [
    ['Tender', 'text', (bid) => bid.name],
    ['Client', 'text', (bid) => bid.client],
    ['Type of work', 'text', (bid) => bid.workType],
  ]
  return tableOf(
    'Bids',
    [
      ['Id', 'text', (bid) => bid.id],
      ['Bid date', 'date', (bid) => bid.date],
      ...inUse(facts, tenders),
      ['Our estimate', 'money', (bid) => bid.estimate],
      ['The estimate is', 'text', (bid) => (bid.estimateAssumed ? 'Assumed from our bid' : 'Recorded')],
      ['Our bid', 'money', (bid) => bid.ourBid],
      ['Chance given to our bid', 'share', (bid) => bid.winChance],
      ['Lowest rival', 'money', (bid) => bid.lowestRival],
      ['Result', 'text', ({ won }) => (won === null ? 'Not known' : won ? 'Won' : 'Lost')],
      ['Advice', 'text', (bid) => (bid.advice === null ? DO_NOT_BID : 'Bid')],
      ['Advised price', 'money', (bid) => bid.advice],
      ['Our profit', 'money', (bid) => bid.actualProfit],
      ['Profit at the advised price', 'money', (bid) => bid.advisedProfit],
    ],
    tenders,
  )
}

function summaryTable(replay: Replay): ExportTable {
  const columns: ExportColumn<Replay>[] = [
    ['Verdict', 'text', ({ verdict }) => REPLAY_VERDICTS[verdict]],
    ['Bids replayed', 'number', ({ tenders }) => tenders.length],
    ...(hasFairTotals(replay) ? TOTALS : []),
    ['Bids left out of the totals', 'number', ({ unscored }) => unscored || null],
    ['Least difference over all bids', 'money', (all) => (all.unscored ? all.differenceRange[0] : null)],
    ['Most difference over all bids', 'money', (all) => (all.unscored ? all.differenceRange[1] : null)],
    ['Bids without a date', 'number', ({ leftOut }) => leftOut.undated || null],
    ['Bids without an estimate', 'number', ({ leftOut }) => leftOut.withoutEstimate || null],
    ['Assumed markup', 'share', ({ assumed }) => assumed?.markup],
    ['Bids that rest on it', 'number', ({ assumed }) => assumed?.bids],
    ['Note', 'text', () => CREWS_LEFT_OUT],
  ]
  return tableOf('Summary', inUse(columns, [replay]), [replay])
}

function tendencyTable(replay: Replay): ExportTable {
  const { tendencies } = replay
  const gain: ExportColumn<Tendency>[] = [
    ['The advice’s profit less ours', 'money', ({ difference }) => difference],
    ['Standard error', 'money', ({ standardError }) => standardError],
  ]
  const columns: ExportColumn<Tendency>[] = [
    ['By', 'text', ({ by }) => TENDENCY_GROUPS[by]],
    ['Group', 'text', ({ label }) => label],
    ['Smallest estimate', 'money', ({ sizes }) => sizes?.[0]],
    ['Largest estimate', 'money', ({ sizes }) => sizes?.[1]],
    ['Bids', 'number', ({ bids }) => bids],
    ['Our markup', 'share', ({ ourMarkup }) => ourMarkup],
    ['Advised markup', 'share', ({ advisedMarkup }) => advisedMarkup],
    ...(hasFairTotals(replay) ? gain : []),
    ['Finding', 'text', (group) => leanInWords(group, replay)],
  ]
  return tableOf('Too high or too low', inUse(columns, tendencies), tendencies)
}

const calibrationTable = ({ calibration }: Replay): ExportTable =>
  tableOf(
    'Chances',
    [
      ['Chance given', 'share', ({ said }) => said],
      ['Share won', 'share', ({ won }) => won],
      ['Bids', 'number', ({ bids }) => bids],
    ],
    calibration,
  )

function markupTable({ assumed, ...totals }: Replay): ExportTable {
  const rows =
    assumed && hasFairTotals(totals) ? [{ ...totals, markup: assumed.markup }, ...assumed.alternatives] : []
  return tableOf<Totals & { markup: number }>(
    'Assumed markup',
    [['Assumed markup', 'share', ({ markup }) => markup], ...TOTALS],
    rows.sort((a, b) => a.markup - b.markup),
  )
}

/** The bids come first. The other tables are left out where they would be empty. */
const replayTables = (replay: Replay): ExportTable[] => [
  bidTable(replay),
  ...[summaryTable, calibrationTable, tendencyTable, markupTable]
    .map((table) => table(replay))
    .filter(({ rows }) => rows.length),
]

/** A CSV file holds one table: the bids. */
export const writeReplay = (replay: Replay, format: SpreadsheetFormat): Uint8Array =>
  format === 'xlsx' ? writeXlsx(replayTables(replay)) : writeCsv(bidTable(replay), format)
