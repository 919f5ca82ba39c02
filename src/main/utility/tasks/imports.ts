import { sum } from 'd3-array'
import { InputError } from '../../../feedback/problem'
import { noProgress, type Progress } from '../../../feedback/progress'
import { filesAmong } from '../../../files/read-files'
import { PAGE_SIZE, pageOf } from '../../../history/paging'
import type { PastTender } from '../../../history/past-tender'
import type { Mapping } from '../../../importing/options'
import { Question } from '../../../importing/question'
import type { BidRow, FilePreview } from '../../../ipc/commands/imports'
import { connect } from '../../store/database'
import { addImport } from '../../store/history/imports'
import { saveMappings } from '../../store/mappings'
import { OpenFiles, type OpenFile, type ReadOrder } from './open-files'

interface CommitOrder {
  dataFile: string
  label: string
  files: ReadOrder[]
  mappings: Record<string, Mapping>
}

const open = new OpenFiles()

function previewOf({ tenders, skipped, stop, ...reading }: OpenFile): FilePreview {
  const counts = {
    tenders: tenders.length + reading.listed.length,
    bids: sum(tenders, ({ bids }) => bids.length),
    flagged: sum(tenders, ({ bids }) => bids.filter(({ flag }) => flag).length),
    skipped: skipped.length,
  }
  const choices = stop instanceof Question ? stop.choices : undefined
  return {
    ...reading,
    counts,
    stop: stop && { place: stop.problems[0].place, cause: stop.problems[0].cause, choices },
  }
}

function bidPage({ tenders }: OpenFile, page: number, flaggedOnly: boolean): BidRow[] {
  const rows: BidRow[] = []
  let toPass = page * PAGE_SIZE
  for (const { bids, ...tender } of tenders) {
    const wanted = flaggedOnly ? bids.filter(({ flag }) => flag) : bids
    const shown = wanted.slice(toPass, toPass + PAGE_SIZE - rows.length)
    toPass = Math.max(0, toPass - wanted.length)
    if (rows.push(...shown.map((bid, at) => ({ ...tender, ...bid, first: !at }))) === PAGE_SIZE) break
  }
  return rows
}

/** Answers `undefined` if the thread has been replaced since the file was read. */
function fromOpen<Answer>(id: number, answer: (file: OpenFile) => Answer): Answer | undefined {
  const file = open.get(id)
  return file && answer(file)
}

/** On a connection of its own, so that main, and with it the window, stays free while this writes. */
async function commit({ dataFile, label, files, mappings }: CommitOrder, progress: Progress) {
  const parts: PastTender[][] = []
  for (const order of files) {
    const { tenders, stop } = open.get(order.id) ?? (await open.read(order, noProgress))
    if (stop)
      throw new InputError(`${order.name} can no longer be read, so nothing was added. ${stop.message}`)
    parts.push(tenders)
  }
  const db = connect(dataFile)
  try {
    return db
      .transaction(() => {
        saveMappings(db, 'results', mappings)
        return addImport(db, label, parts.flat(), progress)
      })
      .immediate()
  } finally {
    db.close()
  }
}

export const importTasks = {
  'imports.list': ({ paths }: { paths: string[] }) => filesAmong(paths),
  'imports.read': async (order: ReadOrder, progress: Progress) => previewOf(await open.read(order, progress)),
  'imports.bids': ({ id, page, flaggedOnly }: { id: number; page: number; flaggedOnly: boolean }) =>
    fromOpen(id, (file) => bidPage(file, page, flaggedOnly)),
  'imports.skipped': ({ id, page }: { id: number; page: number }) =>
    fromOpen(id, ({ skipped }) => pageOf(skipped, page).rows),
  'imports.source': ({ id }: { id: number }) => open.sourceOf(id),
  'imports.commit': commit,
  'imports.release': ({ ids }: { ids: number[] }) => ids.forEach((id) => open.release(id)),
}
