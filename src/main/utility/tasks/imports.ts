import { readFileSync, statSync } from 'node:fs'
import { sum } from 'd3-array'
import { PAGE_SIZE, pageOf } from '../../../history/paging'
import type { PastTender } from '../../../history/past-tender'
import { checkFileSize } from '../../../importing/limits'
import type { ReadOptions } from '../../../importing/options'
import { Question } from '../../../importing/question'
import { readTableFile, type FileReading } from '../../../importing/read-file'
import { readResults } from '../../../importing/results/read-results'
import type { ListedTender } from '../../../importing/tender-list/add'
import { readTenderList } from '../../../importing/tender-list/read-list'
import type { BidRow, FilePreview } from '../../../ipc/commands/imports'
import { InputError } from '../../../feedback/problem'
import type { Progress } from '../../../feedback/progress'
import type { Portfolio } from '../../../portfolio/schema'

/** A file and how to read it. */
export interface ReadOrder {
  id: number
  name: string
  /** A path, or the bytes. */
  content: string | Uint8Array
  options: ReadOptions
  portfolio?: Portfolio
}

type Held = FileReading<PastTender> & { listed: ListedTender[] }

const held = new Map<number, Held>()

function bytesAt(path: string): Uint8Array {
  const stats = statSync(path)
  if (!stats.isFile()) throw new InputError('This is not a file.')
  checkFileSize(stats.size)
  return readFileSync(path)
}

function read({ name, content, options, portfolio }: ReadOrder, progress: Progress): Held {
  const source = { name, bytes: typeof content === 'string' ? bytesAt(content) : content }
  if (!portfolio) return { ...readTableFile(source, readResults, options, progress), listed: [] }
  const reading = readTableFile(source, readTenderList(portfolio), options, progress)
  return { ...reading, tenders: [], listed: reading.tenders }
}

function previewOf({ tables, notes, tenders, listed, skipped, stop }: Held): FilePreview {
  const counts = {
    tenders: tenders.length + listed.length,
    bids: sum(tenders, ({ bids }) => bids.length),
    flagged: sum(tenders, ({ bids }) => bids.filter(({ flag }) => flag).length),
    skipped: skipped.length,
  }
  const choices = stop instanceof Question ? stop.choices : undefined
  return {
    tables,
    notes,
    counts,
    listed,
    stop: stop && { place: stop.problems[0].place, cause: stop.problems[0].cause, choices },
  }
}

function bidPage({ tenders }: Held, page: number, flaggedOnly: boolean): BidRow[] {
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
function fromHeld<Answer>(id: number, answer: (reading: Held) => Answer): Answer | undefined {
  const reading = held.get(id)
  return reading && answer(reading)
}

export const importTasks = {
  'imports.read'(order: ReadOrder, progress: Progress): FilePreview {
    held.delete(order.id)
    const reading = read(order, progress)
    held.set(order.id, reading)
    return previewOf(reading)
  },
  'imports.bids': ({ id, page, flaggedOnly }: { id: number; page: number; flaggedOnly: boolean }) =>
    fromHeld(id, (reading) => bidPage(reading, page, flaggedOnly)),
  'imports.skipped': ({ id, page }: { id: number; page: number }) =>
    fromHeld(id, ({ skipped }) => pageOf(skipped, page).rows),
  // One text crosses two process boundaries far faster than a million objects.
  'imports.take': ({ id }: { id: number }) => fromHeld(id, ({ tenders }) => JSON.stringify(tenders)),
  'imports.release': ({ ids }: { ids: number[] }) => ids.forEach((id) => held.delete(id)),
}
