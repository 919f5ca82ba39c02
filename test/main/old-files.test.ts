// These files were written by Bidpath 1.0, and every later version must open them. Never write them again.
import { mkdirSync, copyFileSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { listJobs } from '../../src/main/store/history/jobs'
import { loadHistory } from '../../src/main/store/history/load'
import { inspect } from '../../src/main/store/inspect'
import { loadMappings } from '../../src/main/store/mappings'
import { listPortfolios, openPortfolio } from '../../src/main/store/portfolios'
import { listVersions, openVersion } from '../../src/main/store/versions'
import { checkPortfolio } from '../../src/portfolio/check'
import { readPortfolioFile } from '../../src/portfolio/file'
import { overviewOf } from '../../src/solver/overview'
import { add, emptyDataFile, namesIn, opened, storeWith } from './stores'

const DATABASE = 'test/fixtures/version-1/bidpath.sqlite'
const portfolio = () => readPortfolioFile(readFileSync('test/fixtures/version-1/portfolio.json'))

test('the portfolio file of version 1 opens and plans', () => {
  expect(overviewOf(portfolio()).next.map(({ tender }) => tender)).toEqual(['T3', 'T4'])
})

test('the database of version 1 opens with all that it held', async () => {
  const file = emptyDataFile()
  mkdirSync(file.folder)
  copyFileSync(DATABASE, file.path)
  expect(inspect(file.path)).toBe('good')
  const store = await opened(file)
  const { db } = store

  expect(listPortfolios(db).filter(({ deletedAt }) => deletedAt)).toMatchObject([{ name: 'In the bin' }])
  expect(openPortfolio(db, 1).portfolio).toEqual(portfolio())
  expect(listVersions(db, 1)).toMatchObject([{ id: 1, name: 'Before the review' }])
  expect(checkPortfolio(openVersion(db, 1)).name).toBe('Earlier')

  const { results, bidders, distinct } = loadHistory(db)
  expect(results).toMatchObject([
    { name: 'Ring road', ourEstimate: 1_800_000 },
    {
      id: '0042',
      date: '2026-05-04',
      bids: expect.arrayContaining([expect.objectContaining({ amount: 515_000.5 })]),
    },
  ])
  expect([bidders.length, distinct.length]).toEqual([2, 1])
  expect(listJobs(db)).toMatchObject([{ estimated: 200_000, actual: 214_000 }])
  expect(loadMappings(db, 'results')).toEqual({ 'ref|sum': { Sum: 'amount' } })
  expect(add(store, 'New')).toBe(3)
})

test('it can be restored as a backup', async () => {
  const store = await storeWith('Today')
  await store.restore(DATABASE)
  expect(namesIn(store.db)).toEqual(['Every field of version 1', 'In the bin'])
})
