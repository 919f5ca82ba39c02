// Checks what electron-builder has put in a package, before it is signed or made into an installer.
import { existsSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, normalize, posix } from 'node:path'
import { extractFile, listPackage, statFile, uncache } from '@electron/asar'
import { Arch } from 'electron-builder'

const NEEDED_IN_ARCHIVE = [
  'package.json',
  'out/main/index.js',
  'out/main/utility.js',
  'out/main/thread.js',
  'out/main/solver-thread.js',
  'out/preload/index.cjs',
  'out/renderer/index.html',
  'out/renderer/report.html',
  'node_modules/better-sqlite3/package.json',
  'node_modules/better-sqlite3/lib/index.js',
]

const NEEDED_BESIDE_IT = [
  'samples/contractor.json',
  ...['bidpath.txt', 'main.md', 'window.md', 'better-sqlite3.txt'].map((name) => `licences/${name}`),
]

const BELONGS_IN_ARCHIVE = /^(package\.json$|out\/(main|preload|renderer)\/|node_modules\/)/

/** The system and processor that a binary is for, from its PE, Mach-O or ELF header: `win32-x64`, say. */
export function targetOf(binary) {
  const named = (platform, machines, machine) => `${platform}-${machines[machine] ?? 'unknown'}`
  if (binary.toString('latin1', 0, 2) === 'MZ')
    return named(
      'win32',
      { 0x8664: 'x64', 0xaa64: 'arm64' },
      binary.readUInt16LE(binary.readUInt32LE(60) + 4),
    )
  if (binary.toString('hex', 0, 4) === 'cffaedfe')
    return named('darwin', { 0x1000007: 'x64', 0x100000c: 'arm64' }, binary.readUInt32LE(4))
  if (binary.toString('latin1', 0, 4) === '\x7fELF')
    return named('linux', { 0x3e: 'x64', 0xb7: 'arm64' }, binary.readUInt16LE(18))
  return 'an unknown system'
}

function binaryProblems(archive, files, target) {
  const binaries = files.filter((path) => path.endsWith('.node'))
  if (binaries.length !== 1)
    return [`It has ${binaries.length} binaries of SQLite, and needs one, for ${target}.`]
  const unpacked = join(`${archive}.unpacked`, binaries[0])
  if (!existsSync(unpacked)) return [`${binaries[0]} is not unpacked, so it cannot be loaded.`]
  const found = targetOf(readFileSync(unpacked))
  return found === target ? [] : [`${binaries[0]} is for ${found}, not for ${target}.`]
}

/** In a checkout, an import that the bundler left out still works, since node_modules is at hand. */
function importProblems(archive, files) {
  const isThere = (source, path) =>
    source.startsWith('.')
      ? files.includes(posix.join(posix.dirname(path), source))
      : isBuiltin(source) || source === 'electron' || files.includes(`node_modules/${source}/package.json`)
  return files
    .filter((path) => /^out\/main\/.*\.m?js$/.test(path))
    .flatMap((path) =>
      [...String(extractFile(archive, normalize(path))).matchAll(/^import (?:.* from )?"([^"]+)";$/gm)]
        .filter(([, source]) => !isThere(source, path))
        .map(([, source]) => `${path} imports ${source}, which is not in the package.`),
    )
}

/** What is wrong with a packaged app's `resources` folder, for a `target` such as `darwin-arm64`. */
function packageProblems(resources, target) {
  const archive = join(resources, 'app.asar')
  // The library remembers the listing of each path.
  uncache(archive)
  const files = listPackage(archive)
    .map((path) => path.slice(1))
    .filter((path) => !statFile(archive, path).files)
    .map((path) => path.replaceAll('\\', '/'))
  const missing = [
    ...NEEDED_IN_ARCHIVE.filter((path) => !files.includes(path)),
    ...NEEDED_BESIDE_IT.filter((path) => !existsSync(join(resources, path))),
  ]
  return [
    ...missing.map((path) => `${path} is missing.`),
    ...files.filter((path) => !BELONGS_IN_ARCHIVE.test(path)).map((path) => `${path} does not belong in it.`),
    ...binaryProblems(archive, files, target),
    ...importProblems(archive, files),
  ]
}

/** electron-builder's `afterPack` hook. */
export function checkPackage({ appOutDir, packager, electronPlatformName, arch }) {
  const target = `${electronPlatformName}-${Arch[arch]}`
  const problems = packageProblems(packager.getResourcesDir(appOutDir), target)
  if (problems.length) throw new Error(`The package for ${target} would not work:\n${problems.join('\n')}`)
}
