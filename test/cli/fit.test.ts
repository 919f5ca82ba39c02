import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'bidpath-'))
afterAll(() => rmSync(folder, { recursive: true }))

function written(name, text) {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

const fit = (...args) =>
  spawnSync(process.execPath, ['out/cli/bidpath.js', 'fit', ...args], { encoding: 'utf8' })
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
