import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { tabulation } from '../importing/pdf-writer'

const scratch = mkdtempSync(join(tmpdir(), 'bidpath-install-'))
const clone = join(scratch, 'clone')
const PDF = await tabulation(3)
const CASE = resolve('test/fixtures/cases/paper-equal.json')

/** A user's shell: their own Node rather than the checkout's, and a node-gyp that fails if anything calls it. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(path|init_cwd|npm_(?!config_(registry|cache)))/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    // The first is the folder of the Node that the tools run on.
    .slice(1)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NODE_GYP_FORCE_PYTHON: join(scratch, 'no-python'),
}

function shell(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' })
  expect(status, `${command}\n${stderr}`).toBe(0)
  return stdout
}

function expectPlan(json) {
  const { exact, next } = JSON.parse(json)
  expect(exact).toBe(true)
  expect(next[0].markup).toBeCloseTo(0.208, 2)
}

function expectInstalls(name, source) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  shell(`npm install "${source}"`, folder)
  expectPlan(shell(`"${join(folder, 'node_modules/.bin/bidpath')}" plan "${CASE}" --json`, folder))
  writeFileSync(join(folder, 'tab.pdf'), PDF)
  const { tenders } = JSON.parse(
    shell(`"${join(folder, 'node_modules/.bin/bidpath')}" history tab.pdf --json`, folder),
  )
  expect(tenders).toMatchObject([
    { id: '26-3', bids: [{ amount: 300_000 }, { amount: 307_350 }, { amount: 314_700 }] },
  ])
  expect(readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual([
    'bidpath',
  ])
  expect(readFileSync(join(folder, 'node_modules/bidpath/out/cli/licences.md'), 'utf8')).toContain(
    'commander',
  )
}

beforeAll(() => void shell(`git clone --quiet "${resolve('.')}" "${clone}"`, scratch))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test('in a fresh clone the command sets itself up, and prints only its answer', () => {
  expectPlan(shell('npm run -s cli -- plan cases/paper-equal.json --json', join(clone, 'test/fixtures')))
  expect(shell('git status --porcelain', clone)).toBe('')
})

test('the packed package installs a working command', () => {
  rmSync(join(clone, 'out'), { recursive: true, force: true })
  shell(`npm pack --pack-destination "${scratch}"`, clone)
  expectInstalls(
    'from-tarball',
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    ),
  )
})

test('a git URL installs a working command', () => {
  expectInstalls('from-git', `git+${pathToFileURL(clone).href}`)
})
