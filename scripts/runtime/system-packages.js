import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fail, ON_STDERR, run, say } from '../setup/processes.js'

const ELECTRON_NEEDS = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6', 'libnotify4']

const output = (command, args) =>
  spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 26 }).stdout ?? ''

/** Newer releases add `t64` to some libraries' names. */
function missingOf(packages) {
  const listing = output('dpkg-query', ['--show', '--showformat=${db:Status-Status} ${Package}\n'])
  const installed = new Set(listing.split('\n').map((line) => /^installed (.*?)(t64)?$/.exec(line)?.[1]))
  const hasFont = [...installed].some((name) => name?.startsWith('fonts-'))
  return [...packages.filter((name) => !installed.has(name)), ...(hasFont ? [] : ['fonts-dejavu-core'])]
}

const currentName = (name) => (output('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name)

/** On Debian and its kin: installs what Electron needs as root, and otherwise prints the command. */
export function ensureSystemPackages(extra = []) {
  if (process.platform !== 'linux' || !existsSync('/etc/debian_version')) return
  const missing = missingOf([...ELECTRON_NEEDS, ...extra])
  if (!missing.length) return
  if (process.getuid() !== 0) {
    say(
      `system packages are missing. If Electron does not start, install them with:\n  sudo apt-get install ${missing.map(currentName).join(' ')}`,
    )
    return
  }
  say(`installing system packages: ${missing.join(' ')}`)
  const options = { stdio: ON_STDERR, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  run('apt-get', ['update', '-qq'], options)
  const install = ['install', '-qq', '--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300']
  if (run('apt-get', [...install, ...missing.map(currentName)], options))
    fail('apt-get could not install them')
}
