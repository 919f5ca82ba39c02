import { expect, test } from 'vitest'
import { glossary } from '../../src/renderer/help/glossary'

const topics = import.meta.glob('../../src/renderer/help/terms/*.ts', { eager: true, import: 'default' })
const sources = import.meta.glob('../../src/renderer/**/*.{vue,ts}', {
  eager: true,
  query: '?raw',
  import: 'default',
})

test('no term is explained twice', () => {
  const keys = Object.values(topics).flatMap(Object.keys)
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})

test('every term that a screen names is explained', () => {
  const named = Object.values(sources).flatMap((source) =>
    [...source.matchAll(/\s(?:(?:term|help)="|help: ')([a-z-]+)["']/g)].map((match) => match[1]),
  )
  expect(named).toContain('loss-limit')
  expect(named.filter((key) => !glossary.has(key))).toEqual([])
})
