import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, test, vi } from 'vitest'
import { newPortfolio } from '../../src/portfolio/edits/new-portfolio'
import { usePortfolioStore } from '../../src/renderer/stores/portfolio'
import { useSavingStore } from '../../src/renderer/stores/saving'

let asked, store, saving

const rename = (name, options) => store.edit('Rename', (draft) => (draft.name = name), options)
const answer = async (index, reply = { ok: true }) => {
  await vi.waitUntil(() => asked[index])
  asked[index].resolve(reply)
}

beforeEach(() => {
  asked = []
  const invoke = (_call, _name, input) => new Promise((resolve) => asked.push({ input, resolve }))
  vi.stubGlobal('window', { bidpath: { invoke, on: () => () => {} } })
  setActivePinia(createPinia())
  store = usePortfolioStore()
  saving = useSavingStore()
  store.load({ id: 1, portfolio: newPortfolio('Spring', new Date(2027, 0, 1)) })
})

test('"saved" waits for the last commit, and a kept version is never merged away', async () => {
  for (const name of ['a', 'b', 'c']) rename(name)
  rename('d', { keepAs: 'Before' })
  await answer(0)
  await answer(1)
  expect(saving.state).toBe('saving')
  await answer(2)
  expect(await saving.flush()).toBe(true)
  expect(saving.state).toBe('saved')
  expect(asked.map(({ input }) => [input.portfolio.name, input.keepAs])).toEqual([
    ['a', undefined],
    ['c', undefined],
    ['d', 'Before'],
  ])
})

test('an edit that could not be saved outlasts opening the portfolio again', async () => {
  const stored = { id: 1, portfolio: store.portfolio }
  rename('a')
  await answer(0, { ok: false, failure: { kind: 'storage', message: 'The disk is full.', problems: [] } })
  await vi.waitUntil(() => saving.state === 'failed')
  store.load(stored)
  expect([store.portfolio.name, saving.failure]).toEqual(['a', 'The disk is full.'])
})

test('a refused edit changes nothing, and a new edit ends redo', () => {
  expect(store.edit('Break', (draft) => (draft.crews[0].capacity = -1))).toMatchObject([
    { path: ['crews', 0, 'capacity'] },
  ])
  expect([store.undoLabel, asked]).toEqual([undefined, []])
  rename('a')
  store.undo()
  expect([store.portfolio.name, store.redoLabel]).toEqual(['Spring', 'Rename'])
  rename('b')
  expect(store.redoLabel).toBeUndefined()
})
