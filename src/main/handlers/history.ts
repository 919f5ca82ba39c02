import type { Database } from 'better-sqlite3'
import { sampleJobs } from '../../history/sample'
import type { historyCommands } from '../../ipc/commands/history'
import type { HandlersFor } from '../context'
import { keepApart, mergeBidders, setUs, unmergeBidder } from '../store/history/bidder-notes'
import { addResult, correctResult, dropCorrection, setRemoved } from '../store/history/hand-edits'
import { setOwnEstimates, undoImport } from '../store/history/imports'
import { addJobs, deleteJob, listJobs, saveJob } from '../store/history/jobs'
import { linkOwnRecords } from '../store/history/link-own'
import { countTenders } from '../store/history/load'
import { historyPlace } from '../store/history/place'
import { historyState, showSample, stateOwnerRatio, stateUsualMarkup } from '../store/history/state'

export const historyHandlers: HandlersFor<typeof historyCommands> = ({ store, utility, send }) => {
  const placed = <Input>(input: Input) => ({ ...input, ...historyPlace(store) })

  function change<Answer>(action: (db: Database) => Answer): Answer {
    const answer = store.write(action)
    send('historyChanged')
    return answer
  }

  /** For a change that may show one of our own records to be an imported tender. */
  const changeAndLink = (action: (db: Database) => void): void =>
    change((db) => {
      action(db)
      linkOwnRecords(db)
    })

  return {
    async 'history.status'(nothing, call) {
      const place = placed(nothing)
      const status = { sample: historyState(store.db).sample, tenders: countTenders(store.db) }
      return { ...status, stamp: await utility.run('history.stamp', place, call) }
    },
    'history.summary': (asked, call) => utility.run('history.summary', placed(asked), call),
    'history.labels': (asked, call) => utility.run('history.labels', placed(asked), call),
    'history.rivals': (asked, call) => utility.run('history.rivals', placed(asked), call),
    'history.headToHead': (asked, call) => utility.run('history.headToHead', placed(asked), call),
    'history.yearOfBids': (asked, call) => utility.run('history.yearOfBids', placed(asked), call),
    'history.results': (asked, call) => utility.run('history.results', placed(asked), call),
    'history.spellings': (asked, call) => utility.run('history.spellings', placed(asked), call),
    'history.imports': (asked, call) => utility.run('history.imports', placed(asked), call),
    'history.predict': (asked, call) => utility.run('history.predict', placed(asked), call),
    'history.curves': (asked, call) => utility.run('history.curves', placed(asked), call),
    'history.ownerGap': (asked, call) => utility.run('history.ownerGap', placed(asked), call),
    'history.planHolders': (asked, call) => utility.run('history.planHolders', placed(asked), call),
    'history.replay': (choices, call) => utility.run('history.replay', placed({ choices }), call),
    'history.jobs': ({ real }) =>
      !real && historyState(store.db).sample ? sampleJobs() : listJobs(store.db),

    'history.undoImport': ({ id }) => change((db) => undoImport(db, id)),
    'history.setOwnEstimates': ({ id, own }) => change((db) => setOwnEstimates(db, id, own)),
    'history.addResult': ({ result }) => changeAndLink((db) => addResult(db, result)),
    'history.correctResult': ({ key, result }) => changeAndLink((db) => correctResult(db, key, result)),
    'history.dropCorrection': ({ key }) => change((db) => dropCorrection(db, key)),
    'history.setRemoved': ({ key, removed }) => change((db) => setRemoved(db, key, removed)),
    'history.setUs': ({ name, us }) => changeAndLink((db) => setUs(db, name, us)),
    'history.merge': ({ name, into }) => changeAndLink((db) => mergeBidders(db, name, into)),
    'history.unmerge': ({ name }) => change((db) => unmergeBidder(db, name)),
    'history.keepApart': ({ names }) => change((db) => keepApart(db, names)),
    'history.stateOwnerRatio': ({ ratio }) => change((db) => stateOwnerRatio(db, ratio)),
    'history.stateUsualMarkup': ({ markup }) => change((db) => stateUsualMarkup(db, markup)),
    'history.showSample': ({ sample }) => change((db) => showSample(db, sample)),
    'history.addJobs': ({ jobs }) => change((db) => addJobs(db, jobs)),
    'history.saveJob': (job) => change((db) => saveJob(db, job)),
    'history.deleteJob': ({ id }) => change((db) => deleteJob(db, id)),
  }
}
