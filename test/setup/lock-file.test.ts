import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))

test('the lock file names no registry, and only the stand-in for node-gyp has an address', () => {
  const addresses = Object.entries(packages).flatMap(([path, { resolved }]) =>
    resolved ? [[path, resolved]] : [],
  )
  expect(addresses).toEqual([['node_modules/node-gyp', 'file:scripts/no-node-gyp']])
})

// npm leaves out the other systems' binaries if it rebuilds the lock file from an installed node_modules.
test('the lock file has every optional package, such as the tools’ binaries for Windows and macOS', () => {
  const locked = new Set(Object.keys(packages).map((path) => path.split('node_modules/').at(-1)))
  const optional = Object.values(packages).flatMap((entry) => Object.keys(entry.optionalDependencies ?? {}))
  expect(optional).toContain('@rolldown/binding-win32-x64-msvc')
  expect(optional.filter((name) => !locked.has(name))).toEqual([])
})
