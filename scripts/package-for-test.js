// Packages the Linux app, unpacked, into the folder given. On the fallback runtime this is a test, never a release.
import { rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build, Platform } from 'electron-builder'
import release from '../electron-builder.config.js'
import { currentElectron } from './runtime/electron.js'
import { cachedFallback } from './runtime/fallback-cache.js'
import { ensureBuilt } from './setup/builds.js'
import { root } from './setup/processes.js'

async function onFallback() {
  const runtime = await cachedFallback()
  return {
    electronDist: runtime,
    electronVersion: '33.2.1',
    // better-sqlite3 13 crashes on this runtime, so the package carries the runtime's own.
    linux: {
      ...release.linux,
      files: [{ from: join(runtime, 'resources/app/node_modules'), to: 'node_modules' }],
    },
    afterExtract: ({ appOutDir }) => rmSync(join(appOutDir, 'resources/app'), { recursive: true }),
  }
}

await ensureBuilt('app')
const current = await currentElectron()
await build({
  projectDir: root,
  targets: Platform.LINUX.createTarget('dir'),
  config: {
    ...release,
    ...(current ? { electronDist: dirname(current) } : await onFallback()),
    directories: { ...release.directories, output: process.argv[2] },
  },
})
