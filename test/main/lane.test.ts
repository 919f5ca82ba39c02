import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Lane } from '../../src/main/utility/lane'

/** A lane whose thread has answered job 1. */
async function warmLane() {
  const replies = new Map()
  const lane = new Lane(join(import.meta.dirname, 'lane-thread.js'), 'solver', ({ id, reply }) =>
    replies.set(id, reply),
  )
  onTestFinished(() => lane.warm().terminate())
  const start = (id, task) => lane.run({ id, task, input: undefined })
  async function threadOf(id) {
    start(id, 'identify')
    await expect.poll(() => replies.has(id), { timeout: 60_000 }).toBe(true)
    return replies.get(id).value
  }
  return { lane, replies, start, threadOf, first: await threadOf(1) }
}

test('a job that heeds a cancel keeps its thread, and a cancelled job that was waiting never runs', async () => {
  const { lane, replies, start, threadOf, first } = await warmLane()
  start(2, 'heedCancel')
  start(3, 'die')
  lane.cancel(3)
  lane.cancel(2)
  expect(await threadOf(4)).toBe(first)
  expect(replies.has(3)).toBe(false)
})

test('a job that ignores a cancel loses its thread, and the next job runs', async () => {
  const { lane, start, threadOf, first } = await warmLane()
  start(2, 'ignoreCancel')
  lane.cancel(2)
  expect(await threadOf(3)).not.toBe(first)
})

test('a thread that dies fails its own job alone', async () => {
  const { replies, start, threadOf, first } = await warmLane()
  start(2, 'die')
  expect(await threadOf(3)).not.toBe(first)
  expect(replies.get(2)).toMatchObject({ ok: false, failure: { kind: 'fault' } })
})
