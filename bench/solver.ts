import { execFileSync } from 'node:child_process'
import { printTable } from '../src/cli/output'
import { printApproximation } from './approximation'
import { casePath } from './portfolios'
import { inRounds, mediansOf, ROUNDS } from './rounds'
import { trials, type Timing, type TrialName } from './trials'

interface Measure extends Timing {
  megabytes: number
}

const runNode = (...args: string[]) =>
  JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Measure

export function runTrial(name: TrialName): void {
  console.log(JSON.stringify({ ...trials[name](), megabytes: process.resourceUsage().maxRSS / 1024 }))
}

function measureAll(): Record<TrialName | 'paperCold', Measure> {
  const rounds = inRounds(() => ({
    ...Object.fromEntries(Object.keys(trials).map((name) => [name, runNode(process.argv[1], 'trial', name)])),
    paperCold: runNode('out/cli/bidpath.js', 'plan', casePath('paper-equal'), '--json'),
  })) as Record<string, Measure>[]
  const entries = Object.keys(rounds[0]).map((name) => [
    name,
    mediansOf(
      rounds.map((round) => round[name]),
      ['seconds', 'value', 'megabytes'],
    ),
  ])
  return Object.fromEntries(entries) as Record<TrialName | 'paperCold', Measure>
}

function printSpeed(): void {
  const all = measureAll()
  const row = (name: string, { seconds, megabytes }: Measure, ratio = '', target = '', met?: boolean) => [
    name,
    (seconds * 1000).toFixed(1),
    megabytes ? megabytes.toFixed(0) : '',
    ratio,
    target,
    met === undefined ? '' : met ? 'met' : 'MISSED',
  ]
  const faster = (name: string, own: Measure, baseline: Measure, target: number) => {
    const ratio = baseline.seconds / own.seconds
    return row(
      name,
      own,
      `${ratio.toFixed(ratio < 100 ? 1 : 0)}× faster`,
      `≥ ${Number(target.toFixed(2))}×`,
      ratio >= target,
    )
  }
  const grows = (name: string, own: Measure, ratio: number, target: number) =>
    row(name, own, `${ratio.toFixed(1)}× as much`, `≤ ${target}×`, ratio <= target)
  const { paperMethod, plainRecursion, staggered, thousand, season, seasonOfCrews, widest, year, busyYear } =
    all

  printTable([
    [`Median of ${ROUNDS} processes`, 'ms', 'Peak MB', 'Ratio', 'Target', ''],
    row("Baseline: the paper's method, paper-equal", paperMethod),
    faster('  paper-equal, warm, nothing cached', all.paperWarm, paperMethod, 1000),
    faster('  paper-equal, cold command line', all.paperCold, paperMethod, 100),
    row('Baseline: plain recursion, dense-24', plainRecursion),
    faster('  dense-24, cold', all.dense, plainRecursion, 3),
    faster('  staggered-100, cold', staggered, plainRecursion, 1),
    faster('  season-60, cold', season, plainRecursion, 1),
    faster('  wide-300, cold', all.wide, plainRecursion, 1 / 3),
    faster('  season-60, solved and run 10,000 times', all.simulation, plainRecursion, 1),
    faster('  a real year, cold', year, plainRecursion, 1 / 2),
    row('  a real year, memory', year, '', '< 300 MB', year.megabytes < 300),
    grows('A real year, five times the arrivals', busyYear, busyYear.seconds / year.seconds, 3),
    grows('100 to 1,000 tenders, time', thousand, thousand.seconds / staggered.seconds, 12),
    grows('100 to 1,000 tenders, memory', thousand, thousand.megabytes / staggered.megabytes, 12),
    grows('season-60, three crews and ten a day', seasonOfCrews, seasonOfCrews.seconds / season.seconds, 5),
    row('60 tenders of width 24, exact', widest, '', '< 500 MB', widest.megabytes < 500),
  ])
  console.log(
    `\nThe baselines' answers: ${paperMethod.value.toFixed(4)} from one draw of scenarios (exact: ${all.paperWarm.value.toFixed(4)}),` +
      ` and ${plainRecursion.value.toFixed(0)} (solver: ${all.dense.value.toFixed(0)}).\n`,
  )
}

export function benchSolver(): void {
  printSpeed()
  printApproximation()
}
