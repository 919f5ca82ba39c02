import {
  copyFileSync,
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { readStamp, stampPath } from '../setup/builds.js'
import { once } from '../setup/lock.js'
import { readJson, root } from '../setup/processes.js'
import { cachedFallback } from './fallback-cache.js'

const runtime = join(root, 'node_modules/.cache/bidpath-runtime')
const app = join(runtime, 'resources/app')

/** Hard links where the disk allows. Symbolic ones would send Electron to the cache for its app. */
function linkTree(from, to) {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)]
    if (entry.isDirectory()) linkTree(source, target)
    else {
      try {
        linkSync(source, target)
      } catch {
        copyFileSync(source, target)
      }
    }
  }
}

/** This runtime ignores a path argument and runs what is in its `resources/app`, so each checkout needs its own. */
export async function fallbackElectron() {
  const stamp = join(app, 'app.stamp')
  const built = readStamp(stampPath('app'))
  const executable = join(runtime, 'electron')
  await once(
    runtime,
    () => readStamp(stamp) === built && existsSync(executable),
    async () => {
      rmSync(runtime, { recursive: true, force: true })
      linkTree(await cachedFallback(), runtime)
      for (const part of ['main', 'preload', 'renderer']) {
        cpSync(join(root, 'out', part), join(app, 'out', part), { recursive: true })
      }
      copyFileSync(join(root, 'scripts/runtime/fallback-entry.js'), join(app, 'entry.js'))
      const { name, productName, version, type } = readJson(join(root, 'package.json'))
      writeFileSync(
        join(app, 'package.json'),
        JSON.stringify({ name, productName, version, type, main: 'entry.js' }),
      )
      writeFileSync(stamp, built)
    },
  )
  return executable
}
