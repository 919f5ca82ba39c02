import { closeSync, openSync, readFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { DataFile } from '../../src/main/store/data-file'
import { createPortfolio, listPortfolios } from '../../src/main/store/portfolios'
import { Store } from '../../src/main/store/store'
import { scratchFolder } from './scratch-folder'

export const named = (name, from = 'contractor-12') => ({
  ...JSON.parse(readFileSync(`test/fixtures/cases/${from}.json`, 'utf8')),
  name,
})

export const namesIn = (db) =>
  listPortfolios(db)
    .map(({ name }) => name)
    .sort()

export const add = (store, name, from?) => store.write((db) => createPortfolio(db, named(name, from))).id

export const emptyDataFile = () => new DataFile(join(scratchFolder(), 'data'))

export async function opened(file) {
  const store = await Store.open(file)
  onTestFinished(() => void store.db.close())
  return store
}

export async function storeWith(...names) {
  const file = emptyDataFile()
  await file.create(() => {})
  const store = await opened(file)
  for (const name of names) add(store, name)
  return store
}

export function overwrite(path, at, bytes) {
  const file = openSync(path, 'r+')
  writeSync(file, bytes, 0, bytes.length, at)
  closeSync(file)
}
