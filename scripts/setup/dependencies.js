import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { once } from './lock.js'
import { fail, readJson, root, runNpm, say, toolNode } from './processes.js'

const modules = join(root, 'node_modules')

/** npm writes its record of what is installed last, so an interrupted install does not count. */
function packagesMatchLock() {
  try {
    const installed = readJson(join(modules, '.package-lock.json')).packages
    return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(
      ([path, { version, optional, peer }]) =>
        !path || optional || peer || installed[path]?.version === version,
    )
  } catch {
    return false
  }
}

function install() {
  if (!packagesMatchLock()) {
    say('installing packages')
    // `npm ci` would delete node_modules, and with it the Node that may be running this.
    const command = existsSync(toolNode) ? ['install', '--no-save'] : ['ci']
    // With scripts, npm calls node-gyp for better-sqlite3: it compiles nothing, but needs Python and make.
    if (runNpm([...command, '--ignore-scripts', '--include=dev', '--include=optional']))
      fail('npm could not install the packages')
  }
  if (!existsSync(toolNode) && runNpm(['rebuild', 'node', '--ignore-scripts=false'])) {
    fail('npm could not install the Node that the build tools run on')
  }
}

export const ensureDependencies = () =>
  once(modules, () => packagesMatchLock() && existsSync(toolNode), install)
