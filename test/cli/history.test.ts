import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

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

const scratch = () => {
  const folder = mkdtempSync(join(tmpdir(), 'bidpath-history-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('the separator, the heading row, a role and a unit can be overruled', () => {
  const path = join(scratch(), 'odd.txt')
  writeFileSync(path, 'Bidder~Bid\nKuka~Hinta\nAcme~1100\nBirch~1200')
  expect(history(path).status).toBe(2)
  const options =
    '--separator ~ --heading-row 2 --column Kuka=bidder --column B=amount --unit Hinta=thousands'
  expect(JSON.parse(history(path, '--json', ...options.split(' ')).stdout).tenders[0].bids).toEqual([
    { bidder: 'Acme', amount: 1_100_000 },
    { bidder: 'Birch', amount: 1_200_000 },
  ])
})

test('a sheet can be chosen', () => {
  const { stdout } = history('test/fixtures/hard/as-read-and-corrected.xlsx', '--json', '--sheet', '1')
  expect(JSON.parse(stdout).tenders[0].bids.map(({ amount }) => amount)).toEqual([100000, 110000])
})

test('a folder is read past a bad file, with its flags, notes and verdicts', () => {
  const folder = scratch()
  for (const name of [
    'remarks-that-deny.csv',
    'grand-total-on-last-schedule.xlsx',
    'year-first-two-digits.csv',
  ])
    copyFileSync(`test/fixtures/hard/${name}`, join(folder, name))
  const { status, stdout, stderr } = history(folder, '--json')
  const { tenders, notes, files } = JSON.parse(stdout)
  expect(status).toBe(2)
  expect(stderr).toContain('--date-order ymd')
  expect(tenders[1].bids.filter(({ flag }) => flag)).toMatchObject([
    { amount: 95000, flag: 'non-responsive' },
  ])
  expect(notes.join()).toContain('added together')
  expect(files.map(({ verdict }) => verdict)).toEqual(['reconciled', 'unchecked', 'needs-a-look'])
})
