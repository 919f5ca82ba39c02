import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { scratchFolder } from '../main/scratch-folder'

function setUp(record, work) {
  const script = `
    import { appendFileSync, existsSync } from 'node:fs'
    import { setTimeout } from 'node:timers/promises'
    import { once } from '${pathToFileURL('scripts/setup/lock.js')}'
    const record = ${JSON.stringify(record)}
    await once(record, () => existsSync(record), async () => { ${work} })`
  return promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script])
}

const SLOW_WORK = "await setTimeout(300); appendFileSync(record, 'done')"

test('of several commands at once, one does the set-up, even after one that died while doing it', async () => {
  const record = join(scratchFolder(), 'record')
  await expect(setUp(record, "process.kill(process.pid, 'SIGKILL')")).rejects.toThrow()
  await Promise.all(Array.from({ length: 5 }, () => setUp(record, SLOW_WORK)))
  expect(readFileSync(record, 'utf8')).toBe('done')
})
