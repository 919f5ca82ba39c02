import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

const typed = (name) => `test/fixtures/typed/${name}`
const history = (...args) =>
  spawnSync(process.execPath, ['out/cli/bidpath.js', 'history', ...args], { encoding: 'utf8' })

test('prints one JSON value, in which a tender that two files give counts once', () => {
  const { tenders, skipped } = JSON.parse(
    history(typed('title-and-total.csv'), typed('dates-1904.xlsx'), '--json').stdout,
  )
  expect(tenders.map(({ id, date, estimate, bids }) => [id, date, estimate, bids.length])).toEqual([
    ['R-101', '2026-03-14', 1290000, 3],
    ['R-102', '2026-04-02', 84500, 2],
    ['B-007', '2026-08-29', 7400000, 2],
  ])
  expect(skipped).toMatchObject([{ row: 12, reason: 'It is a total or an average' }])
})

test.each([
  ['ask-day-or-month.csv', 'row 2, column B', '--date-order dmy'],
  ['ask-thousands-or-decimals.csv', 'row 2', '--decimal comma'],
  ['ask-formula-without-value.xlsx', 'row 3, column D', '--formulas skip'],
])('%s exits with 2, and names the place and the option that answers', (name, place, option) => {
  const { status, stdout, stderr } = history(typed(name), '--json')
  expect([status, stdout]).toEqual([2, ''])
  for (const part of [name, place, option]) expect(stderr).toContain(part)
  expect(history(typed(name), ...option.split(' ')).stdout).toContain('Béton Rivière')
})

test('columns can be mapped, and an unknown role is refused', () => {
  const { stdout } = history(
    typed('clean.csv'),
    '--json',
    '--column',
    'estimate=ignore',
    '--column',
    'B=ignore',
  )
  expect(JSON.parse(stdout).tenders[0]).toMatchObject({ date: null, estimate: null })
  expect(history(typed('clean.csv'), '--column', 'B=when')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one of: id'),
  })
})
