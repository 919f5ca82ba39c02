import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, posix, win32 } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { once } from './lock.js'
import { fail, runNpm } from './processes.js'
import { removeFolder, SCANNER_PAUSE_MS, SCANNER_TRIES } from './removing.js'

/** Where each system keeps files that can be fetched again. On Windows that is outside the roaming profile. */
export function cacheFolderOf({ platform, env, home }) {
  if (platform === 'win32')
    return win32.join(env.LOCALAPPDATA || win32.join(home, 'AppData/Local'), 'bidpath-cache')
  if (platform === 'darwin') return posix.join(home, 'Library/Caches/bidpath-cache')
  return posix.join(env.XDG_CACHE_HOME || posix.join(home, '.cache'), 'bidpath')
}

/** The folder `name` of the cache that all checkouts share. */
export const cachePath = (name) =>
  join(cacheFolderOf({ platform: process.platform, env: process.env, home: homedir() }), name)

async function renameFolder(from, to) {
  for (let tries = 1; ; tries++) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (tries === SCANNER_TRIES || !['EPERM', 'EACCES', 'EBUSY'].includes(error.code)) throw error
      await pause(SCANNER_PAUSE_MS)
    }
  }
}

/**
 * Makes the cache's folder `name`, whole or not at all, unless it is there with the file `proof` in it.
 * `make` works in a scratch folder, and answers with the folder to keep.
 */
export async function ensureCached(name, proof, make) {
  const folder = cachePath(name)
  await once(
    folder,
    () => existsSync(join(folder, proof)),
    async () => {
      const scratch = `${folder}.part`
      for (const leftOver of [folder, scratch]) await removeFolder(leftOver)
      mkdirSync(scratch, { recursive: true })
      await renameFolder(await make(scratch), folder)
      await removeFolder(scratch)
    },
  )
  return folder
}

/** Fetches an npm package that is no dependency into the empty folder `scratch`, and answers with its unpacked folder. */
export async function fetchPackage({ spec, sha512 }, scratch, advice = '') {
  if (runNpm(['pack', spec, '--pack-destination=.'], { cwd: scratch, stdio: ['ignore', 'ignore', 2] }))
    fail(`npm could not fetch ${spec}. ${advice}`.trim())
  const file = join(scratch, readdirSync(scratch)[0])
  if (createHash('sha512').update(readFileSync(file)).digest('base64') !== sha512)
    fail(`${spec} has the wrong checksum`)
  // Loaded late, since it is one of the installed packages.
  const { extract } = await import('tar')
  await extract({ file, cwd: scratch })
  return join(scratch, 'package')
}
