import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))

test('the lock file names no registry', () => {
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([])
})

// npm drops this line whenever it rewrites the lock file. Put it back by hand: without it, installing from
// a git URL with npm 10 calls node-gyp, which needs Python and make.
test('the lock file tells npm that better-sqlite3 needs no build', () => {
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false)
})
