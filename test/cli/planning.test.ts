import { spawnSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { casePath, loadCase } from '../solver/portfolios'

const bidpath = (...args) =>
  spawnSync(process.execPath, ['out/cli/bidpath.js', ...args], { encoding: 'utf8' })
const json = (...args) => JSON.parse(bidpath(...args, '--json').stdout)
const paper = casePath('paper-equal')

function fileWith(content) {
  const path = join(mkdtempSync(join(tmpdir(), 'bidpath-')), 'portfolio.json')
  writeFileSync(path, content)
  return path
}

test('plan prints one JSON value with the fields that scripts rely on', () => {
  expect(json('plan', paper, '--won', 'T1', '--lost', 'T2, T3')).toEqual({
    expectedProfit: expect.closeTo(0.0904111, 5),
    securedProfit: 0,
    exact: true,
    upperBound: expect.closeTo(0.0904111, 5),
    standardError: 0,
    next: [
      {
        tender: 'T4',
        markup: expect.closeTo(0.181, 3),
        price: expect.closeTo(1.181, 3),
        winChance: expect.any(Number),
        lossChanceIfWon: expect.any(Number),
        reason: 'best',
      },
    ],
    seconds: expect.any(Number),
  })
  expect(json('plan', casePath('risk-averse'))).toMatchObject({
    certaintyEquivalent: expect.closeTo(208475, -1),
    upperBound: null,
  })
})

test('plan follows the strategy and the method', () => {
  expect(json('plan', paper, '--strategy', 'friedman').expectedProfit).toBeCloseTo(0.3128495, 5)
  expect(json('plan', paper, '--strategy', 'flat:0.12').next[0].markup).toBe(0.12)
  expect(json('plan', paper, '--strategy', 'one-at-a-time').next[0].markup).toBeLessThan(0.18)
  expect(json('plan', paper, '--method', 'approximate').exact).toBe(false)
})

test('plan reads well, and says why not to bid', () => {
  const { stdout } = bidpath('plan', casePath('tight-rivals'))
  expect(stdout).toMatch(/Expected profit: \$77,508 \(exact\)/)
  expect(stdout).toMatch(/Tender 1 +do not bid/)
  expect(stdout).toMatch(/Tender 1: Do not bid: /)
})

test('simulate gives the same figures for the same seed', () => {
  const figures = json('simulate', paper, '--runs', '2000', '--seed', '7')
  expect(Object.keys(figures)).toEqual(['mean', 'sd', 'median', 'q05', 'q95', 'lossChance', 'standardError'])
  expect(json('simulate', paper, '--runs', '2000', '--seed', '7')).toEqual(figures)
  expect(json('simulate', paper, '--runs', '2000', '--seed', '8')).not.toEqual(figures)
})

test('a portfolio at the limits of tenders, periods and crews is planned in 300 MB of heap', () => {
  const season = loadCase('season-60')
  const crews = Array.from({ length: 50 }, (_, k) => ({ id: `C${k}`, capacity: 300, outsourcingRate: 30 }))
  const tenders = Array.from({ length: 1000 }, (_, k) => ({
    ...season.tenders[k % 60],
    id: `T${k}`,
    work: [0, 7].map((step) => ({
      crew: `C${(3 * k + step) % 50}`,
      from: 1 + (k >> 1),
      hours: Array(21).fill(150 + (k % 90)),
    })),
  }))
  const file = fileWith(
    JSON.stringify({
      ...season,
      calendar: { ...season.calendar, periods: 520 },
      crews,
      committed: [],
      tenders,
    }),
  )
  const { stdout } = spawnSync(process.execPath, [
    '--max-old-space-size=300',
    'out/cli/bidpath.js',
    'plan',
    file,
    '--json',
  ])
  const { expectedProfit, upperBound } = JSON.parse(stdout.toString())
  expect(expectedProfit).toBeGreaterThan(0.9 * upperBound)
})

test.each([
  [['plan', 'no-such.json'], /no-such.json: There is no such file/],
  [['plan', 'test'], /This is a folder/],
  [['plan', fileWith('')], /The file is empty/],
  [['plan', fileWith(' '.repeat(11e6))], /limit of 10 MB/],
  [
    ['plan', fileWith(JSON.stringify(loadCase('paper-var')).replace('"limit"', '"limt"'))],
    /tender T1 .*valueAtRisk.limt: is an unknown field/,
  ],
  [['plan', paper, '--won', 'T11'], /--won: there is no tender "T11"/],
  [['plan', paper, '--won', 'T1', '--lost', 'T1'], /T1 cannot be both won and lost/],
  [['plan', paper, '--strategy', 'flat:'], /as in flat:0.12/],
  [['plan', paper, '--method', 'fast'], /auto, exact, approximate/],
  [['plan', casePath('season-60'), '--method', 'exact'], /too wide to solve exactly/],
  [['simulate', paper, '--runs', '1000001'], /limit is 1,000,000 runs/],
  [['simulate', paper, '--seed', 'x'], /--seed.*whole number/],
  [['solve', paper], /unknown command/],
])('bad input exits 2 with its cause, case %#', (args, message) => {
  const { status, stdout, stderr } = bidpath(...args, '--json')
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/\n\s+at /)
})
