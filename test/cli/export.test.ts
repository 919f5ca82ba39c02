import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { read } from '@e965/xlsx'
import { Command } from 'commander'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { register } from '../../src/cli/export'
import { InputError } from '../../src/feedback/problem'

const PAPER = 'test/fixtures/cases/paper-equal.json'
let folder

function run(file, out) {
  const program = new Command()
  register(program)
  return program.parseAsync(['export', file, '--out', join(folder, out)], { from: 'user' })
}

async function expectRefusal(running, cause) {
  await expect(running).rejects.toBeInstanceOf(InputError)
  await expect(running).rejects.toThrow(cause)
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'bidpath-export-'))
  vi.spyOn(console, 'log').mockImplementation(() => {})
})
afterEach(() => rmSync(folder, { recursive: true }))

test('the name’s ending, in any case, picks the format', async () => {
  await run(PAPER, 'a.XLSX')
  await run(PAPER, 'a.csv')
  expect(read(readFileSync(join(folder, 'a.XLSX'))).SheetNames).toEqual(['Tenders', 'Plan', 'Crew load'])
  expect(readFileSync(join(folder, 'a.csv'), 'utf8').trim().split('\r\n')).toHaveLength(11)
})

test('bad input names its cause, and leaves the folder as it was', async () => {
  writeFileSync(join(folder, 'old.csv'), 'old')
  mkdirSync(join(folder, 'folder.csv'))
  await expectRefusal(run(PAPER, 'a.pdf'), 'must end in .xlsx or .csv')
  await expectRefusal(run(PAPER, 'missing/a.csv'), 'Its folder does not exist')
  await expectRefusal(run(PAPER, 'folder.csv'), 'nothing was written')
  await expectRefusal(run('package.json', 'old.csv'), 'not a Bidpath portfolio')
  expect(readdirSync(folder).sort()).toEqual(['folder.csv', 'old.csv'])
  expect(readFileSync(join(folder, 'old.csv'), 'utf8')).toBe('old')
})
