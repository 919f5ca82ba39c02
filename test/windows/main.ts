// The entry of `npm run test:windows`. It runs unit tests with Vitest's runner alone, which has no native code.
import { startTests } from '@vitest/runner'
import { getTestName, getTests } from '@vitest/runner/utils'

const files = import.meta.glob([
  './*.test.ts',
  '../cli/{planning,history}.test.ts',
  '../main/{backups,files,migrations,old-files,second-folder,store}.test.ts',
  '../setup/{checkout,once}.test.ts',
])

if (process.platform !== 'win32') throw new Error('These tests are for Windows’ Node.')
// Set here, since Wine gives every program a temporary folder of its own choice.
process.env.TEMP = process.env.TMP = process.env.BIDPATH_TEMP

const TIMEOUT_MS = 300_000
const [wanted = ''] = process.argv.slice(2)

const results = await startTests(
  Object.keys(files).filter((name) => name.includes(wanted)),
  {
    config: {
      root: '.',
      setupFiles: [],
      tags: [],
      sequence: { hooks: 'stack' },
      maxConcurrency: 1,
      testTimeout: TIMEOUT_MS,
      hookTimeout: TIMEOUT_MS,
    },
    importFile: (name) => files[name](),
  },
)

// A file that cannot be loaded, or that has no test, fails as a whole.
const failed = [...results, ...getTests(results)].filter(({ result }) => result?.errors?.length)
for (const task of failed) {
  console.log(`\nFAIL ${task.file.filepath}: ${getTestName(task)}`)
  for (const { stack, message, diff = '' } of task.result.errors) console.log(stack ?? message, '\n', diff)
}
const countIn = (tasks, state) => getTests(tasks).filter(({ result }) => result?.state === state).length
function tally(tasks) {
  const [passes, failures] = [countIn(tasks, 'pass'), countIn(tasks, 'fail')]
  return `${passes} passed, ${failures} failed, ${getTests(tasks).length - passes - failures} skipped`
}
for (const file of results) console.log(`${file.filepath}: ${tally(file)}`)
console.log(`\nNode ${process.versions.node} for Windows, in ${process.cwd()}: ${tally(results)}`)
process.exitCode = failed.length || !countIn(results, 'pass') ? 1 : 0
