import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../main/scratch-folder'

function bidpathIn(cwd, ...args) {
  const command = [resolve('out/cli/bidpath.js'), ...args, '--json']
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' })
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test('a long solve finds the file of its threads, and so warns of nothing', () => {
  const { exact, expectedProfit } = bidpathIn('.', 'plan', 'test\\fixtures\\cases\\dense-24.json')
  expect(exact).toBe(true)
  expect(expectedProfit / 672_612).toBeCloseTo(1, 4)
})

test('a folder is read by a path with backslashes, and what Windows and Excel leave in it is passed over', () => {
  const folder = scratchFolder()
  const results = join(folder, 'Résultats 2026')
  mkdirSync(results)
  copyFileSync('test/fixtures/typed/dates-1904.xlsx', join(results, 'Août.XLSX'))
  for (const name of ['~$Août.XLSX', 'Thumbs.db', 'desktop.ini']) writeFileSync(join(results, name), '\0\0')
  const { tenders } = bidpathIn(folder, 'history', '.\\Résultats 2026\\')
  expect(tenders.map(({ id }) => id)).toEqual(['R-101', 'R-102', 'B-007'])
})
