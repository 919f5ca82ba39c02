import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { range } from 'd3-array'
import { printTable } from '../src/cli/output'
import { evidenceOf } from '../src/history/fit/evidence'
import { forecast } from '../src/history/fit/forecast'
import { Market } from '../src/history/fit/market'
import { History } from '../src/history/history'
import { Predictor } from '../src/history/predictor'
import { DEFAULT_ACCURACY } from '../src/history/replay/answers'
import { replay } from '../src/history/replay/replay'
import { openDatabase } from '../src/main/store/database'
import { addImport } from '../src/main/store/history/imports'
import { loadHistory } from '../src/main/store/history/load'
import { noProgress } from '../src/feedback/progress'
import { ASSUMED_MARKUP, firmScores, firmsOf, markedAsOurs } from '../test/history/firm-trial'
import {
  hasPublicData,
  heldOutScores,
  NO_PUBLIC_DATA,
  PUBLIC_FILES,
  publicBytes,
  readTenders,
} from '../test/history/public-data'

const COPIES_VARIABLE = 'BIDPATH_BENCH_COPIES'

const MODELS = {
  plain: ['Plain distribution of lowest bids', ''],
  paper: ['The paper’s model', ''],
  paperWithCount: ['The paper’s model, rivals counted', ''],
  chosen: ['Bidpath', 'Brier 1.005, miss 0.08'],
  withCount: ['Bidpath, rivals counted', 'Brier 0.98, miss 0.08'],
  withNames: ['Bidpath, rivals named', ''],
}

const FIRM_KNOWLEDGE = {
  plain: 'The firm’s plain distribution',
  ourEstimate: 'Knowing our estimate',
  ownersToo: 'and the owner’s',
  planHolders: 'and the plan holders',
  whoBids: 'and who bids',
}

interface Cost {
  tenders: number
  /** Of processor time. */
  seconds: { read: number; store: number; fit: number }
  megabytes: number
}

/** The rows again and again, each time under new tender numbers. */
function michiganTimes(copies: number): Buffer {
  const [header, ...rows] = publicBytes('michigan.csv').toString().trimEnd().split('\n')
  const copy = (at: number) => rows.map((row) => row.replace(',', `,${at}-`)).join('\n')
  return Buffer.from([header, ...range(copies).map(copy)].join('\n'))
}

/** Each call answers with the processor seconds since the one before. */
function stopwatch(): () => number {
  let mark = process.cpuUsage()
  return () => {
    const { user, system } = process.cpuUsage(mark)
    mark = process.cpuUsage()
    return (user + system) / 1e6
  }
}

/** As the app does it: read the file, commit it to a database on disk, load it back, back-test and fit. */
function importAndFit(copies: number): Cost {
  const bytes = michiganTimes(copies)
  const folder = mkdtempSync(join(tmpdir(), 'bidpath-bench-'))
  const db = openDatabase(join(folder, 'history.db'))
  const lap = stopwatch()
  try {
    const tenders = readTenders('michigan.csv', bytes)
    const read = lap()
    const { added } = addImport(db, 'michigan.csv', tenders)
    const store = lap()
    const predictor = new Predictor(new History(loadHistory(db)))
    for (const request of [{}, { rivalCount: 4 }]) predictor.predict(request, noProgress)
    return {
      tenders: added,
      seconds: { read, store, fit: lap() },
      megabytes: process.resourceUsage().maxRSS / 1024,
    }
  } finally {
    db.close()
    rmSync(folder, { recursive: true })
  }
}

/** In a process of its own, so that the peak memory is this work's alone. */
function costOf(copies: number): Cost {
  const env = { ...process.env, [COPIES_VARIABLE]: String(copies) }
  return JSON.parse(execFileSync(process.execPath, [import.meta.filename], { env, encoding: 'utf8' }))
}

function printScores(name: string): void {
  const rows = Object.entries(heldOutScores(readTenders(name))).map(
    ([model, { brier, missByRatio, missByChance }]) => {
      const [title, target] = MODELS[model as keyof typeof MODELS]
      return [title, ...[brier, missByRatio, missByChance].map((score) => score.toFixed(3)), target]
    },
  )
  console.log(`\n${name}: fitted on the first 70% by date, scored on the rest at ratios 0.70 to 1.50`)
  printTable([['', 'Brier ÷ plain', 'Worst miss by ratio', 'by chance given', 'At most'], ...rows])
}

function printFirmScores(name: string): void {
  const { bids, scores } = firmScores(readTenders(name))
  const rows = Object.entries(scores).map(([known, { brier, missByRatio, missByChance }]) => [
    FIRM_KNOWLEDGE[known as keyof typeof FIRM_KNOWLEDGE],
    ...[brier, missByRatio, missByChance].map((score) => score.toFixed(3)),
  ])
  console.log(`\n${name}: its ten busiest firms, on ${bids} later bids at 0.90 to 1.40 times their estimate`)
  printTable([['', 'Brier ÷ plain', 'Worst miss by ratio', 'by chance given'], ...rows])
}

/** Both sides read the file, and the fit is that of a plain `bidpath fit`. */
function printReplay(): void {
  const lap = stopwatch()
  forecast(new Market(evidenceOf(readTenders('michigan.csv')), ({ estimate }) => estimate), {})
  const fitting = lap()
  const tenders = readTenders('michigan.csv')
  const options = { usualMarkup: ASSUMED_MARKUP, accuracy: DEFAULT_ACCURACY, withoutOwnerEstimate: false }
  const replayed = replay(markedAsOurs(tenders, firmsOf(tenders)[0]), options, noProgress)
  const replaying = lap()
  console.log(
    `\nReplaying the ${replayed.tenders.length} bids of Michigan’s busiest firm takes ${replaying.toFixed(2)} processor seconds: ` +
      `${(replaying / fitting).toFixed(1)} times as long as reading and fitting the file (target: at most 5).`,
  )
}

function printGrowth(): void {
  const costs = [costOf(1), costOf(10)]
  const totals = costs.map(({ seconds: { read, store, fit } }) => read + store + fit)
  const rows = costs.map(({ tenders, seconds, megabytes }, at) => [
    String(tenders),
    ...[...Object.values(seconds), totals[at]].map((time) => time.toFixed(2)),
    megabytes.toFixed(0),
  ])
  console.log('\nmichigan.csv once and ten times over, warm, in processor seconds')
  printTable([['Tenders', 'Read', 'Store', 'Load and fit', 'Total', 'Peak MB'], ...rows], 0)
  console.log(
    `Ten times the tenders take ${(totals[1] / totals[0]).toFixed(1)} times as long (target: at most 12, in under 1 GB).`,
  )
}

export function benchHistory(): void {
  if (!hasPublicData) return console.log(NO_PUBLIC_DATA)
  for (const name of PUBLIC_FILES) printScores(name)
  for (const name of PUBLIC_FILES) printFirmScores(name)
  printReplay()
  printGrowth()
}

if (process.env[COPIES_VARIABLE]) {
  // Compiling on the first run would flatter the ratio.
  importAndFit(1)
  console.log(JSON.stringify(importAndFit(Number(process.env[COPIES_VARIABLE]))))
  process.exit()
}
