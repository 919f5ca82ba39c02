import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { once } from './lock.js'
import { fail, readJson, root, runNpm, say } from './processes.js'
import { removeFile } from './removing.js'
import { checkToolNode, ensureToolNode } from './tool-node.js'

const modules = join(root, 'node_modules')

/** npm writes this record of what is installed last, so an interrupted install does not count. */
const record = join(modules, '.package-lock.json')

function packagesMatchLock() {
  try {
    const installed = readJson(record).packages
    return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(
      ([path, { version, optional, peer }]) =>
        !path || optional || peer || installed[path]?.version === version,
    )
  } catch {
    return false
  }
}

function install() {
  say('installing packages')
  // `npm ci` starts from nothing, so it is only for the first time.
  const command = existsSync(modules) ? ['install', '--no-save'] : ['ci']
  // npm would write into the old record, which other checkouts may share through a hard link.
  removeFile(record)
  // No package needs its install script. `install-links` is for the stand-in for node-gyp.
  if (runNpm([...command, '--ignore-scripts', '--install-links', '--include=dev', '--include=optional']))
    fail('npm could not install the packages')
}

/** The packages, and a Node that can run them. */
export async function ensureDependencies() {
  checkToolNode()
  await once(modules, packagesMatchLock, install)
  await ensureToolNode()
}
