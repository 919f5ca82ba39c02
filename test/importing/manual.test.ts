import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readTableFile } from '../../src/importing/read-file'
import { readTenderList } from '../../src/importing/tender-list/read-list'
import { newPortfolio } from '../../src/portfolio/edits/new-portfolio'
import { noProgress } from '../../src/feedback/progress'
import { bytesOf, lines } from './read'

const examples = (kind) =>
  readFileSync('docs/importing.md', 'utf8')
    .split(`\`\`\`csv ${kind}\n`)
    .slice(1)
    .map((rest) => rest.split('```')[0])

test('the manual’s bid results all read the same', () => {
  const expected = ['R-101 | 2026-03-14 | 1290000 | Acme=1355900.5, Birch=1298250.75']
  expect(examples('results').map((text) => lines(text))).toEqual([expected, expected, expected])
})

test('the manual’s list of tenders reads', () => {
  const read = readTenderList(newPortfolio('Firm', new Date(2027, 0, 1)))
  const { tenders } = readTableFile(
    { name: 'list.csv', bytes: bytesOf(examples('tenders')[0]) },
    read,
    {},
    noProgress,
  )
  expect(tenders).toMatchObject([
    { given: { id: 'T-12', estimate: 1250000 }, work: [{ crew: 'Paving', from: 4, to: 6, hours: 3000 }] },
  ])
})
