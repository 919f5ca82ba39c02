// Runs the real builder with the release's configuration, for every system. Electron itself cannot be had for all of
// them, so a few empty files stand in for it, and the app is a small one with the real app's file names.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { Arch, build, Platform } from 'electron-builder'
import { expect, test } from 'vitest'
import release from '../../electron-builder.config.js'
import { targetOf } from '../../scripts/packaging/check-package.js'
import { scratchFolder } from '../main/scratch-folder'

const plist =
  '<?xml version="1.0"?><plist version="1.0"><dict><key>CFBundleName</key><string>Electron</string></dict></plist>'
const HELPER = 'Electron.app/Contents/Frameworks/Electron Helper.app/Contents'

const ELECTRON = {
  win32: { 'electron.exe': '', 'resources/default_app.asar': '' },
  linux: { electron: '', 'resources/default_app.asar': '' },
  darwin: {
    'Electron.app/Contents/Info.plist': plist,
    'Electron.app/Contents/MacOS/Electron': '',
    'Electron.app/Contents/Resources/electron.icns': '',
    [`${HELPER}/Info.plist`]: plist,
    [`${HELPER}/MacOS/Electron Helper`]: '',
  },
}

const APP = {
  'package.json': JSON.stringify({
    name: 'bidpath',
    version: '1.0.0',
    description: 'A test',
    author: 'A test',
    main: 'out/main/index.js',
  }),
  LICENSE: '',
  'resources/samples/contractor.json': '',
  'out/main/index.js':
    'import { app } from "electron";\nimport Sqlite from "better-sqlite3";\nimport "./thread.js";\n',
  'out/main/utility.js': '',
  'out/main/thread.js': '',
  'out/main/solver-thread.js': '',
  'out/main/licences.md': '',
  'out/preload/index.cjs': '',
  'out/renderer/index.html': '',
  'out/renderer/report.html': '',
  'out/renderer/licences.md': '',
  'out/cli/bidpath.js': '',
}

function writeTree(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** Answers with the paths of the native binaries in the package. */
async function pack(target, { app = APP, config = {} } = {}) {
  const [platform, arch] = target.split('-')
  const project = writeTree(scratchFolder(), app)
  for (const part of ['package.json', 'LICENSE', 'lib', 'prebuilds'])
    await cp(join('node_modules/better-sqlite3', part), join(project, 'node_modules/better-sqlite3', part), {
      recursive: true,
    })
  await build({
    projectDir: project,
    targets: Platform.fromString(platform).createTarget('dir', Arch[arch]),
    // Copied, since the builder changes what it is given.
    config: {
      ...JSON.parse(
        JSON.stringify({
          ...release,
          // Icons, fuses and signatures need the real Electron.
          win: { ...release.win, signAndEditExecutable: false },
          mac: { ...release.mac, identity: null },
          icon: undefined,
          electronFuses: undefined,
          disableAsarIntegrity: true,
          electronVersion: '45.0.0',
          electronDist: writeTree(scratchFolder(), ELECTRON[platform]),
          ...config,
        }),
      ),
      afterPack: release.afterPack,
    },
  })
  const dist = join(project, 'dist')
  return readdirSync(dist, { recursive: true })
    .filter((path) => path.endsWith('.node'))
    .map((path) => join(dist, path))
}

/** The builder refuses to make a Mac's package on Windows. */
const TARGETS = ['win32-x64', 'darwin-x64', 'darwin-arm64', 'linux-x64'].filter(
  (target) => process.platform !== 'win32' || !target.startsWith('darwin'),
)

test.each(TARGETS)(
  'the package for %s has that system’s SQLite alone, wherever it is built',
  async (target) => {
    const binaries = await pack(target)
    expect(binaries).toHaveLength(1)
    const shipped = readFileSync(`node_modules/better-sqlite3/prebuilds/${target}.node`)
    expect(readFileSync(binaries[0]).equals(shipped)).toBe(true)
    expect(targetOf(shipped)).toBe(target)
  },
)

test('a package with another system’s SQLite fails the build', async () => {
  const win = { ...release.win, signAndEditExecutable: false, files: release.linux.files }
  await expect(pack('win32-x64', { config: { win } })).rejects.toThrow('is for linux-x64, not for win32-x64')
})

test('so does one that lacks a page, has a stray file, or imports what was not bundled', async () => {
  const { 'out/renderer/report.html': _dropped, ...rest } = APP
  const app = { ...rest, 'out/main/utility.js': 'import { z } from "zod";\n' }
  const { message } = await pack('linux-x64', { app, config: { files: ['out/**'] } }).catch((error) => error)
  expect(message.split('\n').slice(1)).toEqual([
    'out/renderer/report.html is missing.',
    'out/cli/bidpath.js does not belong in it.',
    'out/main/utility.js imports zod, which is not in the package.',
  ])
})
