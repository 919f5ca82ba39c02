import { once } from 'node:events'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test } from 'vitest'
import { ensureBuilt } from '../../scripts/setup/builds.js'
import { finishChunks, sharedTable, takeChunks } from '../../src/solver/exact/chunks'
import { startThread } from '../../src/solver/exact/cores'
import { tailJob } from '../../src/solver/exact/jobs'
import { layoutOf } from '../../src/solver/exact/layout'
import { modelOf } from '../../src/solver/model/model'
import { loadCase } from './portfolios'

function emptyTable() {
  const model = modelOf(loadCase('dense-24'), { name: 'optimal' })
  const { tail } = layoutOf(model, model.stages)
  const states = 2 ** tail.live.length
  return sharedTable(tailJob(model, tail, new Float64Array(new SharedArrayBuffer(8 * states))), states)
}

const alone = emptyTable()
takeChunks(alone)

/** The same table, with a job that throws at its first state. */
const broken = (table) => ({ ...table, job: { ...table.job, charges: undefined } })

test.each([
  ['the source', startThread],
  ['the built command', async () => new Worker(join(await ensureBuilt('cli'), '../solver-thread.js'))],
])('a thread from %s fills a table exactly as this one does', async (_, start) => {
  const thread = await start()
  onTestFinished(() => thread.terminate())
  const table = emptyTable()
  thread.postMessage(table)
  finishChunks(table)
  expect(table.status.length).toBeGreaterThan(1)
  expect(table.job.values).toEqual(alone.job.values)
})

test('the chunk that a thread fails on is filled by the thread that waits for it', async () => {
  const thread = startThread()
  const table = emptyTable()
  thread.postMessage(broken(table))
  await once(thread, 'error')
  expect(table.taken[0]).toBe(1)
  takeChunks(table)
  finishChunks(table)
  expect(table.job.values).toEqual(alone.job.values)
})

test('a fault in the work itself reaches the caller as it was thrown', () => {
  const table = broken(emptyTable())
  expect(() => takeChunks(table)).toThrow(TypeError)
  expect(() => finishChunks(table)).toThrow(TypeError)
})
