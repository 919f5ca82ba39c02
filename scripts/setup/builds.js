import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureDependencies } from './dependencies.js'
import { once } from './lock.js'
import { fail, ON_STDERR, root, say } from './processes.js'
import { removeFile } from './removing.js'
import { runTool } from './tools.js'

const BUILDS = {
  app: {
    tool: ['electron-vite', 'build'],
    sources: ['src', 'resources', 'electron.vite.config.ts'],
    entry: 'out/main/index.js',
  },
  cli: {
    tool: ['vite', 'build', '-c', 'vite.cli.config.ts'],
    sources: ['src', 'vite.cli.config.ts'],
    entry: 'out/cli/bidpath.js',
  },
  bench: {
    tool: ['vite', 'build', '-c', 'vite.bench.config.ts'],
    sources: ['src', 'bench', 'test', 'vite.bench.config.ts'],
    entry: 'out/bench/main.js',
  },
  'Windows tests': {
    tool: ['vite', 'build', '-c', 'vite.windows.config.ts'],
    sources: ['src', 'scripts', 'test', 'vite.windows.config.ts'],
    entry: 'out/windows/main.js',
  },
}

function fingerprint(sources) {
  const hash = createHash('sha256')
  const add = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (stats?.isDirectory()) for (const name of readdirSync(path).sort()) add(join(path, name))
    else hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`)
  }
  for (const source of [...sources, 'package-lock.json']) add(join(root, source))
  return hash.digest('hex')
}

export const readStamp = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined)

export const stampPath = (name) => join(root, 'out', `${name}.stamp`)

/** Makes one of the `BUILDS` if its sources have changed, and answers with the path of its entry. */
export async function ensureBuilt(name) {
  const {
    tool: [tool, ...args],
    sources,
    entry,
  } = BUILDS[name]
  const stamp = stampPath(name)
  const wanted = fingerprint(sources)
  const isFresh = () => readStamp(stamp) === wanted && existsSync(join(root, entry))
  await once(stamp, isFresh, async () => {
    await ensureDependencies()
    say(`building the ${name}`)
    removeFile(stamp)
    if (runTool(tool, [...args, '--logLevel', 'warn'], { stdio: ON_STDERR }))
      fail(`the ${name} did not build`)
    writeFileSync(stamp, wanted)
  })
  return join(root, entry)
}
