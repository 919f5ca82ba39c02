import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { tablePages, writePdf } from '../importing/pdf-writer'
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

test('a PDF is read', async () => {
  const folder = scratchFolder()
  const rows = [
    ['1', 'Harrow Civil', '$100,000.00'],
    ['2', 'Quill Paving', '$107,350.00'],
  ]
  const title = ['County Roads', ['Contract No:', '26-1'], ['Bid date:', '1 March 2026']]
  const pdf = await writePdf(tablePages({ title, headings: ['Rank', 'Bidder', 'Total bid'], rows }))
  writeFileSync(join(folder, 'Soumissions été.pdf'), pdf)
  const [{ bids }] = bidpathIn(folder, 'history', 'Soumissions été.pdf').tenders
  expect(bids.map(({ amount }) => amount)).toEqual([100_000, 107_350])
})
