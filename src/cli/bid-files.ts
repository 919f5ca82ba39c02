import { basename } from 'node:path'
import { groups, least } from 'd3-array'
import { describeProblem, InputError } from '../feedback/problem'
import { noProgress } from '../feedback/progress'
import { bytesAt, filesAmong } from '../files/read-files'
import { isOwnRecord } from '../history/own-results'
import type { PastTender } from '../history/past-tender'
import { plainKey } from '../history/result'
import { samePublished } from '../history/same-tender'
import { checkFileSize } from '../importing/limits'
import type { Answers } from '../importing/options'
import { Question } from '../importing/question'
import { readAnyFile, unopened, type FileReading } from '../importing/read-file'
import type { ReadingAccount, SkippedRow } from '../importing/report'
import { readResults } from '../importing/results/read-results'
import { asOptions } from './bid-file-options'
import { plain } from './output'

export { addBidFileOptions } from './bid-file-options'
export type BidFileOptions = Answers

export interface BidFiles {
  tenders: PastTender[]
  /** The path that each tender came from. */
  fileOf: Map<PastTender, string>
  skipped: (SkippedRow & { file: string })[]
  /** Each starts with its file's path, if there are several files. */
  notes: string[]
  /** `error` says why a file gave nothing. */
  files: (ReadingAccount & { file: string; error?: string })[]
}

/** The exit code for input that cannot be read. */
const BAD_INPUT = 2

type PathReading = Omit<FileReading<PastTender>, 'source' | 'tables'> & { path: string }

/** A firm's own record of a tender and the owner's each tell what the other cannot. */
const repeats = (a: PastTender, b: PastTender): boolean =>
  isOwnRecord(a) === isOwnRecord(b) && samePublished(a, b)

/** A tender that an earlier file gave counts once. */
function withoutRepeats(files: PastTender[][]): PastTender[] {
  const seen = new Map<string, PastTender[]>()
  const keysOf = ({ id, date, bids }: PastTender) => [
    plainKey(id),
    `${date} ${least(bids, ({ amount }) => amount)?.amount}`,
  ]
  return files.flatMap((tenders, at) => {
    const fresh = tenders.filter(
      (tender) =>
        !at || !keysOf(tender).some((key) => seen.get(key)?.some((other) => repeats(other, tender))),
    )
    for (const tender of at < files.length - 1 ? fresh : []) {
      for (const key of keysOf(tender)) if (!seen.get(key)?.push(tender)) seen.set(key, [tender])
    }
    return fresh
  })
}

async function readPath(path: string, options: BidFileOptions): Promise<PathReading> {
  const read = async () =>
    readAnyFile(
      { name: basename(path), bytes: bytesAt(path, checkFileSize) },
      readResults,
      options,
      noProgress,
    )
  const { tenders, skipped, notes, account, layoutKey, stop } = await read().catch(unopened<PastTender>)
  return { path, tenders, skipped, notes, account, layoutKey, stop }
}

function waysToAnswer({ choices }: Question): string[] {
  if (choices.length) return choices.map(({ label, answer }) => `  ${asOptions(answer)}    ${label}`)
  return [
    '  --column HEADING=ROLE    says what a column holds, as in --column Firm=bidder --column D=amount',
    '  --separator, --sheet and --heading-row    say where the table is',
  ]
}

/** A line for each file that gave nothing. The options that answer a question come once for all files of one layout. */
function faultsOf(readings: PathReading[]): string {
  const faults = readings.flatMap(({ path, layoutKey, stop }) => {
    if (!stop) return []
    const ways = stop instanceof Question ? waysToAnswer(stop) : []
    const kind = [layoutKey, ...ways.map((way) => way.split('    ')[0])].join('\n')
    return { kind, ways, lines: stop.problems.map((problem) => `${path}: ${describeProblem(problem)}`) }
  })
  return groups(faults, ({ kind }) => kind)
    .flatMap(([, alike]) => [...alike.flatMap(({ lines }) => lines), ...alike[0].ways])
    .map(plain)
    .join('\n')
}

/**
 * Reads files and folders. Notes go to standard error. So do the faults of files that gave nothing, which set the
 * exit code but do not hold up the other files.
 */
export async function readBidFiles(paths: string[], options: BidFileOptions): Promise<BidFiles> {
  const { files, passedOver } = filesAmong(paths)
  const readings: PathReading[] = []
  for (const path of files) readings.push(await readPath(path, options))

  const read = readings.filter(({ stop }) => !stop)
  const faults = faultsOf(readings)
  if (!read.length) throw new InputError(faults)
  const notes = [
    ...passedOver.map((path) => `${path}: Not read, since its name is not that of a table or a PDF.`),
    ...read.flatMap(({ path, notes }) => notes.map((note) => `${path}: ${note}`)),
  ]
  for (const note of notes) console.error(plain(note))
  if (faults) {
    console.error(faults)
    process.exitCode = BAD_INPUT
  }
  return {
    tenders: withoutRepeats(read.map(({ tenders }) => tenders)),
    fileOf: new Map(read.flatMap(({ path, tenders }) => tenders.map((tender) => [tender, path]))),
    skipped: read.flatMap(({ path, skipped }) => skipped.map((row) => ({ ...row, file: path }))),
    notes: files.length + passedOver.length > 1 ? notes : read[0].notes,
    files: readings.map(({ path, account, stop }) => ({ file: path, ...account, error: stop?.message })),
  }
}
