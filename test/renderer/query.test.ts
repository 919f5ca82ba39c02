import { beforeEach, expect, test, vi } from 'vitest'
import { effectScope, nextTick, ref } from 'vue'
import { useQuery } from '../../src/renderer/stores/query'

let asked, cancelled, listeners, id, wanted, scope, query

async function reply(index, answer) {
  asked[index].resolve(answer)
  await new Promise((settled) => setTimeout(settled))
}
const report = (index, done) => listeners.forEach((listener) => listener({ call: asked[index].call, done }))

beforeEach(() => {
  ;[asked, cancelled, listeners] = [[], [], []]
  const bidpath = {
    invoke: (call, _name, input) => new Promise((resolve) => asked.push({ call, input, resolve })),
    cancel: (call) => cancelled.push(asked.findIndex((each) => each.call === call)),
    on: (_name, listener) => (listeners.push(listener), () => {}),
  }
  vi.stubGlobal('window', { bidpath })
  ;[id, wanted, scope] = [ref(1), ref(true), effectScope()]
  query = scope.run(() =>
    useQuery(
      'versions.open',
      () => ({ id: Math.floor(id.value) }),
      () => wanted.value,
    ),
  )
})

test('an answer is withdrawn the moment its input changes', async () => {
  await reply(0, { ok: true, value: 'first' })
  expect(query).toMatchObject({ status: 'ready', result: 'first' })
  id.value = 2
  expect(query).toMatchObject({ status: 'working', result: null })
})

test('a newer input cancels older work, whose late answer and progress are ignored', async () => {
  id.value = 2
  await nextTick()
  expect(cancelled).toEqual([0])
  report(1, 0.2)
  report(0, 0.9)
  expect(query.progress).toBe(0.2)
  await reply(1, { ok: true, value: 'second' })
  await reply(0, { ok: true, value: 'first' })
  expect(query.result).toBe('second')
})

test('an equal input is not asked again', async () => {
  id.value = 1.5
  await nextTick()
  expect([asked.length, cancelled.length]).toEqual([1, 0])
})

test('cancelled and failed work wait for a retry or an edit', async () => {
  query.cancel()
  await reply(0, { ok: true, value: 'too late' })
  expect(query).toMatchObject({ status: 'cancelled', result: null })
  query.retry()
  await nextTick()
  await reply(1, { ok: false, failure: { kind: 'fault', message: 'It died.', problems: [] } })
  expect(query).toMatchObject({ status: 'failed', error: 'It died.' })
  id.value = 2
  await nextTick()
  expect(query).toMatchObject({ status: 'working', error: null })
  expect(asked.map(({ input }) => input.id)).toEqual([1, 1, 2])
})

test('work stops when it is out of view or its screen closes, and a finished answer is kept', async () => {
  const show = async (shown) => ((wanted.value = shown), nextTick())
  await show(false)
  expect([query.status, cancelled]).toEqual(['idle', [0]])
  await show(true)
  await reply(1, { ok: true, value: 'kept' })
  await show(false)
  await show(true)
  expect([query.result, asked.length]).toEqual(['kept', 2])
  id.value = 2
  await nextTick()
  scope.stop()
  expect(cancelled).toEqual([0, 2])
})
