import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { once } from '../setup/lock.js'
import { fail, ON_STDERR, run, say } from '../setup/processes.js'

const ELECTRON_NEEDS = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6', 'libnotify4']

const isDebian = process.platform === 'linux' && existsSync('/etc/debian_version')

const output = (command, args) =>
  spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 26 }).stdout ?? ''

/** Newer releases add `t64` to some libraries' names. */
function installedPackages() {
  const listing = output('dpkg-query', ['--show', '--showformat=${db:Status-Status} ${Package}\n'])
  return listing.split('\n').flatMap((line) => /^installed (.*?)(t64)?$/.exec(line)?.[1] ?? [])
}

export const hasDebianPackage = (name) => isDebian && installedPackages().includes(name)

const currentName = (name) => (output('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name)

function install(packages) {
  say(`installing system packages: ${packages.join(' ')}`)
  const options = { stdio: ON_STDERR, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  run('apt-get', ['update', '-qq'], options)
  const command = ['install', '-qq', '--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300']
  if (run('apt-get', [...command, ...packages.map(currentName)], options))
    fail('apt-get could not install them')
}

/** On Debian and its kin: installs the missing packages as root, and otherwise prints the command. `user` is what needs them. */
export async function ensureDebianPackages(packages, user) {
  if (!isDebian) return
  const missing = () => {
    const installed = installedPackages()
    return packages.filter((name) => !installed.includes(name))
  }
  if (process.getuid() === 0)
    return once(
      'apt',
      () => !missing().length,
      () => install(missing()),
    )
  const names = missing().map(currentName).join(' ')
  if (names)
    say(
      `system packages are missing. If ${user} does not start, install them with:\n  sudo apt-get install ${names}`,
    )
}

/** Any font will do, but with none no text is drawn. */
const fontPackages = () =>
  isDebian && !installedPackages().some((name) => name.startsWith('fonts-')) ? ['fonts-dejavu-core'] : []

export const ensureElectronPackages = (extra = []) =>
  ensureDebianPackages([...ELECTRON_NEEDS, ...fontPackages(), ...extra], 'Electron')
