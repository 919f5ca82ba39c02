import { spawnSync } from 'node:child_process'
import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuilt } from '../setup/builds.js'
import { ensureDependencies } from '../setup/dependencies.js'
import { once } from '../setup/lock.js'
import { fail, root, say } from '../setup/processes.js'
import { downloadedElectron, downloadElectron } from './download.js'

const DAY_MS = 24 * 3600 * 1000
const hasFallback = process.platform === 'linux' && process.arch === 'x64'

/** Current Electron's executable, or `undefined` where it cannot be had and the fallback can. */
export async function currentElectron() {
  await ensureDependencies()
  const failedAt = join(root, 'node_modules/.cache/electron-download-failed')
  const failedToday = () =>
    Date.now() - (statSync(failedAt, { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY_MS
  await once(
    failedAt,
    () => !!downloadedElectron() || failedToday(),
    async () => {
      say('downloading Electron')
      const complaint = await downloadElectron(hasFallback ? 15_000 : 120_000)
      if (downloadedElectron()) return
      if (!hasFallback)
        fail(
          `Electron could not be downloaded. Check the connection and try again. Behind a proxy, set HTTPS_PROXY.\n${complaint}`,
        )
      mkdirSync(join(failedAt, '..'), { recursive: true })
      writeFileSync(failedAt, complaint)
    },
  )
  return downloadedElectron()
}

/** Chromium's sandbox refuses root, and needs user namespaces, which some Linux systems deny. */
export function sandboxArguments() {
  if (process.platform !== 'linux') return []
  if (process.getuid() === 0) return ['--no-sandbox']
  if (spawnSync('unshare', ['--user', '--map-root-user', 'true']).status !== 1) return []
  say(
    'this system denies the user namespaces that Chromium’s sandbox needs, so this checkout runs without it',
  )
  return ['--no-sandbox']
}

/** Builds the app, and answers with how to launch it. */
export async function prepareApp() {
  await ensureBuilt('app')
  const current = await currentElectron()
  if (current) return { executablePath: current, args: [...sandboxArguments(), root] }
  say('Electron’s download failed, so this runs on the fallback runtime (Electron 33, from npm)')
  // Loaded late, since it needs the installed packages.
  const { fallbackElectron } = await import('./fallback.js')
  return { executablePath: await fallbackElectron(), args: sandboxArguments() }
}
