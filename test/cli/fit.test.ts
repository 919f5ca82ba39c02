import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'bidpath-'))
afterAll(() => rmSync(folder, { recursive: true }))

function written(name, text) {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

const bidpath = (...args) =>
  spawnSync(process.execPath, ['out/cli/bidpath.js', ...args], { encoding: 'utf8' })
const fit = (...args) => bidpath('fit', ...args)
const json = (...args) => JSON.parse(fit(...args, '--json').stdout)

// Alder bids evenly from 1.10 to 1.30 times the estimate, and Ours always 0.90.
const rows = Array.from(
  { length: 201 },
  (_, i) => `T${i},Alder,${1100 + ((i * 37) % 201)},1000\nT${i},Ours,900,1000`,
)
const history = written('history.csv', ['Tender,Bidder,Bid,Estimate', ...rows].join('\n'))

test('every bid is a rival’s unless ours is named', () => {
  const { ratios, winChance } = json(history)
  expect([ratios.length, ratios[0], ratios[57], ratios[150]]).toEqual([151, 0.5, 1.07, 2])
  expect(winChance).toHaveLength(1)
  expect(winChance[0][50]).toBeLessThan(0.01)
  const [without] = json(history, '--us', 'ours').winChance
  for (const [k, truth] of [
    [50, 1],
    [65, 0.75],
    [70, 0.5],
    [75, 0.25],
    [90, 0],
  ]) {
    expect(Math.abs(without[k] - truth)).toBeLessThan(0.05)
  }
})

test('each listed tender gets its row, and with no rival every price wins', () => {
  const tenders = written(
    'tenders.json',
    '\uFEFF[{"estimate": 1000, "rivalCount": 0}, {"estimate": 1000, "rivalCount": 1}, {"estimate": 1000, "rivalCount": 4}]',
  )
  const [none, one, four] = json(history, '--us', 'Ours', '--for', tenders).winChance
  expect(none).toEqual(Array(151).fill(1))
  expect(four[70]).toBeLessThan(one[70] - 0.2)
  expect(fit(history, '--for', tenders).stdout).toMatch(/Back-test on 121 tenders.*\n1 +100\.0%/s)
})

test('without estimates it gives the defaults, and says so', () => {
  const { stdout, stderr } = fit(written('bare.csv', 'Tender,Bidder,Bid\nT1,Alder,100'), '--json')
  expect(JSON.parse(stdout).model).toBe('defaults')
  expect(stderr).toContain('only a default')
})

test.each([
  [['--us', 'Nobody'], 'no bidder is called "Nobody"'],
  [['--for', join(folder, 'absent.json')], 'absent.json: There is no such file'],
  [['--for', written('bad.json', '[{"estimate": -1}]')], 'bad.json: tender 1, estimate: must be more than 0'],
])('bad input exits 2 with its cause: %#', (options, message) => {
  expect(fit(history, ...options)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

describe('for one firm', () => {
  // On a new day each, Ours bids 1,100 and Alder evenly from 1,000 to 1,200. The owner's estimate is 1,300.
  const dated = Array.from({ length: 201 }, (_, i) => {
    const date = new Date(Date.UTC(2020, 0, 1 + i)).toISOString().slice(0, 10)
    return { id: `T${i}`, date, alder: 1000.5 + ((i * 37) % 201) }
  })
  const lines = dated.flatMap(({ id, date, alder }) => [
    `${id},${date},Alder,${alder},1300`,
    `${id},${date},Ours,1100,1300`,
  ])
  const published = written('published.csv', ['Tender,Date,Bidder,Bid,Estimate', ...lines].join('\n'))
  const ours = ['--us', 'Ours', '--our-markup', '0.1']
  const replay = (...args) => bidpath('replay', ...args)

  test('an entry with our estimate is answered against it, and one without against the owner’s', () => {
    const entries = [
      { ourEstimate: 1000, date: '2020-08-01', client: 'County', planHolders: ['Alder', 'Ours'] },
      { ourEstimate: 1000, estimate: 1300 },
      { estimate: 1300 },
    ]
    const listed = written('ours.json', JSON.stringify(entries))
    const [first, second, owners] = json(published, ...ours, '--for', listed).winChance
    for (const chance of [first[60], second[60], owners[35]])
      expect(Math.abs(chance - 0.5)).toBeLessThan(0.07)
    expect(owners).toEqual(json(published, '--us', 'Ours').winChance[0])
    expect(fit(published, '--us', 'Ours', '--for', listed).stderr).toContain('--our-markup 0.1')
  })

  test('a log of wins and losses needs no name, and counts once beside the published results', () => {
    const logged = dated.map(
      ({ id, date, alder }) => `${id},${date},1000,1100,${alder > 1100 ? 'Won' : 'Lost'}`,
    )
    const log = written('log.csv', ['Job,Bid date,Our estimate,Our bid,Result', ...logged].join('\n'))
    expect(Math.abs(json(log).winChance[0][60] - 0.5)).toBeLessThan(0.05)
    const { tenders, unscored } = JSON.parse(replay(log, published, '--us', 'Ours', '--json').stdout)
    expect([tenders.length, unscored]).toEqual([181, 0])
  })

  test('replay gives a row for each bid after the twentieth', () => {
    const answer = JSON.parse(replay(published, ...ours, '--accuracy', '0.02', '--json').stdout)
    const later = dated.slice(20)
    expect(answer.tenders).toMatchObject(
      later.map(({ id, date, alder }) => ({
        id,
        date,
        advice: expect.any(Number),
        winChance: expect.any(Number),
        actualProfit: expect.closeTo(alder > 1100 ? 100 : 0),
      })),
    )
    expect(answer.actualProfit).toBeCloseTo(100 * later.filter(({ alder }) => alder > 1100).length)
    expect(replay(published, ...ours).stdout).toMatch(/Bids replayed: 181.*Crews are left out/s)
  })

  test.each([
    [[], 'Name your firm with --us'],
    [['--us', 'Ours'], '--our-markup 0.1'],
    [['--us', 'Ours', '--our-markup', '10'], 'such as 0.1 for 10%'],
    [[...ours, '--accuracy', 'good'], 'such as 0.05 for 5%'],
  ])('replay refuses %j with its cause', (options, message) => {
    expect(replay(published, ...options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
  })
})
