import Sqlite, { type Database } from 'better-sqlite3'
import type { HistoryFilter } from '../../../history/filter'
import { History, type Listing, type RivalOrder } from '../../../history/history'
import { Predictor } from '../../../history/predictor'
import { yearOfBids } from '../../../history/year-of-bids'
import type { CurveRequest } from '../../../portfolio/rival-curve'
import type { Progress } from '../../../feedback/progress'
import { listImports } from '../../store/history/imports'
import { loadHistory } from '../../store/history/load'

/** Where the history is, and which state of it is meant. The thread reads it itself, to spare main the copying. */
export interface HistoryPlace {
  path: string
  revision: string
}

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

let held: { revision: string; history: History; predictor: Predictor } | undefined

function current({ path, revision }: HistoryPlace) {
  if (held?.revision !== revision) {
    held = undefined
    const history = new History(read(path, loadHistory))
    held = { revision, history, predictor: new Predictor(history) }
  }
  return held
}

export const historyTasks = {
  'history.stamp': (place: HistoryPlace) => current(place).history.stamp,
  'history.summary': (asked: Asked<{ filter: HistoryFilter }>) =>
    current(asked).history.summary(asked.filter),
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
  'history.predict': (asked: Asked<CurveRequest>, progress: Progress) =>
    Object.assign({ countIgnored: false }, current(asked).predictor.predict(asked, progress)),
  'history.curves': (asked: Asked<{ requests: CurveRequest[] }>, progress: Progress) =>
    current(asked).predictor.curves(asked.requests, progress),
}
