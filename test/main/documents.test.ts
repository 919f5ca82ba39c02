import { expect, test } from 'vitest'
import { openPortfolio } from '../../src/main/store/portfolios'
import { createVersion, openVersion } from '../../src/main/store/versions'
import { storeWith } from './stores'

test.each([
  ["json_set(document, '$.version', 2)", /newer Bidpath/],
  ["json_set(document, '$.calendar.periods', 'twelve')", /calendar.periods/],
])('a stored portfolio and version are checked as they are read: %s', async (damage, cause) => {
  const { db } = await storeWith('Spring')
  const { id } = createVersion(db, 1, 'Before', openPortfolio(db, 1).portfolio)
  for (const table of ['portfolios', 'versions']) db.exec(`UPDATE ${table} SET document = ${damage}`)
  expect(() => openPortfolio(db, 1)).toThrow(cause)
  expect(() => openVersion(db, id)).toThrow(cause)
})
