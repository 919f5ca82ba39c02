import { basename } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { least } from 'd3-array'
import type { PastTender } from '../history/past-tender'
import { checkFileSize } from '../importing/limits'
import {
  answersSchema,
  RESULT_ROLES,
  type Answers,
  type Mapping,
  type ResultRole,
} from '../importing/options'
import { Question } from '../importing/question'
import { readTableFile } from '../importing/read-file'
import type { SkippedRow } from '../importing/report'
import { readResults } from '../importing/results/read-results'
import { plainKey } from '../history/result'
import { samePublished } from '../history/same-tender'
import { InputError } from '../feedback/problem'
import { noProgress } from '../feedback/progress'
import { readFile } from './files'
import { plain } from './output'

export type BidFileOptions = Answers

export interface BidFiles {
  tenders: PastTender[]
  skipped: (SkippedRow & { file: string })[]
}

const ROLES = Object.keys(RESULT_ROLES).join(', ')
const CHOICES = {
  dateOrder: 'how to read a date such as 02/04/2026',
  decimal: 'the decimal mark of an amount such as 84.500',
  formulas: 'leave out formulas that have no saved value',
  prices: 'whether prices beside a quantity are per unit or for the line',
  totals: 'which counts where the lines do not add up to the stated total',
  repeats: 'what to do with several amounts of one bidder in one tender',
  alternates: 'whether alternate line items count in a bid',
} as const

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`

function addColumn(text: string, mapping: Mapping = {}): Mapping {
  const [, column, role] = /^(.+)=([^=]+)$/.exec(text) ?? []
  if (!Object.hasOwn(RESULT_ROLES, role))
    throw new InvalidArgumentError(`Give a heading or a letter, "=" and one of: ${ROLES}.`)
  return { ...mapping, [column]: role as ResultRole }
}

export function addBidFileOptions(command: Command): Command {
  for (const [key, help] of Object.entries(CHOICES)) {
    const { options } = answersSchema.shape[key as keyof typeof CHOICES].unwrap()
    command.addOption(new Option(`${flagOf(key)} <answer>`, help).choices(options))
  }
  return command
    .option('--encoding <name>', 'the encoding of text that is not UTF-8 or UTF-16, such as windows-1250')
    .option(
      '--column <heading=role>',
      `what a column holds, by heading or letter; may be repeated. Roles: ${ROLES}`,
      addColumn,
    )
}

const spell = ({ column = {}, ...others }: Answers): string =>
  [
    ...Object.entries(others).map(([key, value]) => `${flagOf(key)} ${value}`),
    ...Object.entries(column).map(([letter, role]) => `--column ${letter}=${role}`),
  ].join(' ')

function withOptions({ problems: [problem], choices }: Question): InputError {
  const answers = choices.length
    ? choices.map(({ label, answer }) => `  ${spell(answer)}    ${label}`)
    : ['  --column HEADING=ROLE    says what a column holds, as in --column Firm=bidder --column D=amount']
  return new InputError([{ ...problem, cause: [problem.cause, ...answers].join('\n') }])
}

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
        !at || !keysOf(tender).some((key) => seen.get(key)?.some((other) => samePublished(other, tender))),
    )
    for (const tender of at < files.length - 1 ? fresh : []) {
      for (const key of keysOf(tender)) if (!seen.get(key)?.push(tender)) seen.set(key, [tender])
    }
    return fresh
  })
}

/** Notes on how a file was read go to standard error. A question names the options that answer it. */
export function readBidFiles(paths: string[], options: BidFileOptions): BidFiles {
  const readings = paths.map((path) =>
    readFile(path, checkFileSize, (bytes) => {
      const { stop, tenders, skipped, notes } = readTableFile(
        { name: basename(path), bytes },
        readResults,
        options,
        noProgress,
      )
      if (stop) throw stop instanceof Question ? withOptions(stop) : stop
      for (const note of notes) console.error(plain(`${path}: ${note}`))
      return { tenders, skipped: skipped.map((row) => ({ ...row, file: path })) }
    }),
  )
  return {
    tenders: withoutRepeats(readings.map(({ tenders }) => tenders)),
    skipped: readings.flatMap(({ skipped }) => skipped),
  }
}
