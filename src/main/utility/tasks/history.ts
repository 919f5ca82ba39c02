import Sqlite, { type Database } from 'better-sqlite3'
import { SAMPLE_STAMP } from '../../../history/answers'
import type { HistoryFilter } from '../../../history/filter'
import { History, type Listing, type RivalOrder } from '../../../history/history'
import { Predictor } from '../../../history/predictor'
import type { Replay } from '../../../history/replay/answers'
import { replay } from '../../../history/replay/replay'
import { yearOfBids } from '../../../history/year-of-bids'
import type { ReplayChoices } from '../../../ipc/commands/history'
import type { CurveRequest } from '../../../portfolio/rival-curve'
import type { Progress } from '../../../feedback/progress'
import { writeReplay } from '../../../reports/replay-tables'
import type { SpreadsheetFormat } from '../../../reports/spreadsheet'
import { listImports } from '../../store/history/imports'
import { loadHistory } from '../../store/history/load'
import type { HistoryPlace } from '../../store/history/place'

type Asked<Input> = HistoryPlace & Input

/** The file is never left open: a restore must be able to replace it. */
function read<Value>(path: string, reader: (db: Database) => Value): Value {
  const db = new Sqlite(path, { readonly: true })
  try {
    return reader(db)
  } finally {
    db.close()
  }
}

let held:
  | { revision: string; history: History; predictor: Predictor; replayed?: { key: string; answer: Replay } }
  | undefined

function current({ path, revision }: HistoryPlace) {
  if (held?.revision !== revision) {
    held = undefined
    const history = new History(read(path, loadHistory))
    held = { revision, history, predictor: new Predictor(history) }
  }
  return held
}

/** The last replay is kept, so that coming back to it, or exporting it, costs nothing. */
function replayOf({ choices, ...place }: Asked<{ choices: ReplayChoices }>, progress: Progress): Replay {
  const state = current(place)
  const key = JSON.stringify([choices.accuracy, choices.withoutOwnerEstimate])
  if (state.replayed?.key !== key) {
    const results = state.history.matching({})
    const { markup: usualMarkup, stated: statedOwnerRatio } = state.history.basis(results)
    state.replayed = { key, answer: replay(results, { ...choices, usualMarkup, statedOwnerRatio }, progress) }
  }
  return state.replayed.answer
}

export const historyTasks = {
  'history.stamp': (place: HistoryPlace) => current(place).history.stamp,
  'history.summary': (asked: Asked<{ filter: HistoryFilter }>) =>
    current(asked).history.summary(asked.filter),
  'history.labels': (place: HistoryPlace) => current(place).history.labels(),
  'history.rivals': (asked: Asked<Listing & { order: RivalOrder }>) =>
    current(asked).history.rivals(asked, asked.order),
  'history.headToHead': (asked: Asked<{ name: string; filter: HistoryFilter }>) =>
    current(asked).history.headToHead(asked.name, asked.filter),
  'history.yearOfBids'(place: HistoryPlace) {
    const { history } = current(place)
    return yearOfBids(history.matching({}), history.ownerRatio)
  },
  'history.results': (asked: Asked<Listing & { flaggedOnly: boolean }>) =>
    current(asked).history.list(asked, asked.flaggedOnly),
  'history.spellings': (asked: Asked<{ page: number }>) => current(asked).history.spellingPairs(asked.page),
  'history.imports': ({ path }: HistoryPlace) => read(path, listImports),
  'history.predict': ({ path, revision, ...request }: Asked<CurveRequest>, progress: Progress) =>
    current({ path, revision }).predictor.predict(request, progress),
  'history.curves': (asked: Asked<{ requests: CurveRequest[] }>, progress: Progress) =>
    current(asked).predictor.curves(asked.requests, progress),
  'history.ownerGap'({ path, revision, ...request }: Asked<CurveRequest>, progress: Progress) {
    const { history, predictor } = current({ path, revision })
    if (history.stamp === SAMPLE_STAMP || history.basis(history.matching({})).ask) return null
    return predictor.curves([{ ...request, filter: undefined }], progress)[0]?.ownerGap ?? null
  },
  'history.planHolders': ({ path, revision, ...request }: Asked<CurveRequest>) =>
    current({ path, revision }).predictor.planHolders(request),
  'history.replay': replayOf,
  'history.writeReplay': (
    asked: Asked<{ choices: ReplayChoices; format: SpreadsheetFormat }>,
    progress: Progress,
  ) => writeReplay(replayOf(asked, progress), asked.format),
}
