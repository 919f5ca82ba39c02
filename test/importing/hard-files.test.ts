import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { expect, test } from 'vitest'
import { tryRead } from './read'

const HARD = 'test/fixtures/hard'
const ascending = (numbers) => numbers.toSorted((a, b) => a - b)

// Some of these files are allowed a question, but none needs one.
test.each(JSON.parse(readFileSync(`${HARD}/expected.json`, 'utf8')))('$file', (expected) => {
  const { file, mustAsk, flagged = [], doubtful = [], mustNotNote } = expected
  const { tenders, notes, stop } = tryRead(readFileSync(`${HARD}/${file}`), {
    name: `results${extname(file)}`,
  })
  if (mustAsk) return expect(stop.choices.length).toBeGreaterThan(1)
  expect(stop?.message).toBeUndefined()
  const bids = tenders.flatMap(({ bids }) => bids)
  expect(bids.filter(({ flag }) => flag).map(({ amount }) => amount)).toEqual([...flagged, ...doubtful])
  if (mustNotNote) expect(notes.join()).not.toContain(mustNotNote)
  const found = tenders.map(({ date, estimate, bids }) => ({
    date,
    estimate,
    amounts: ascending(bids.map(({ amount }) => amount)),
  }))
  if (expected.tenders) expect(found).toEqual(expected.tenders)
})
