import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

async function isRefused(file, line) {
  const [{ messages }] = await eslint.lintText(line, { filePath: `src/${file}` })
  return messages.some(({ ruleId }) => ruleId?.endsWith('no-restricted-imports'))
}

test.each([
  ['portfolio/a.ts', '../solver/solve'],
  ['portfolio/edits/a.ts', 'vue'],
  ['solver/exact/a.ts', 'electron'],
  ['solver/exact/a.ts', '../../main/log'],
  ['history/a.ts', 'better-sqlite3'],
  ['history/a.ts', '../importing/read-file'],
  ['reports/a.ts', '../renderer/bridge'],
  ['cli/a.ts', '../main/store/store'],
  ['main/a.ts', '../renderer/bridge'],
  ['renderer/a.ts', 'node:fs'],
  ['renderer/a.ts', 'path'],
  ['renderer/a.ts', 'electron'],
  ['renderer/screens/plan/a.ts', '../../../solver/solve'],
])('%s may not import %s', async (file, source) => {
  expect(await isRefused(file, `import { a } from '${source}'`)).toBe(true)
})

test('the renderer may import the solver’s types', async () => {
  expect(await isRefused('renderer/a.ts', "import type { Plan } from '../solver/answers'")).toBe(false)
})

test('an import that closes a circle is refused, even one of types', async () => {
  const line = "import type { Portfolio } from './schema'\nexport type A = Portfolio"
  const rulesBrokenIn = async (file) =>
    (await eslint.lintText(line, { filePath: `src/portfolio/${file}` }))[0].messages.map(
      ({ ruleId }) => ruleId,
    )
  expect(await rulesBrokenIn('limits.ts')).toEqual(['bidpath/no-import-circle'])
  expect(await rulesBrokenIn('file.ts')).toEqual([])
})
