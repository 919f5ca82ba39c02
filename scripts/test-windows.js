// Runs the tests that test/windows/main.ts lists on Windows' Node: under Wine, or on Windows itself.
import { mkdirSync, mkdtempSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { windowsPath, Wine } from './runtime/wine.js'
import { ensureBuilt } from './setup/builds.js'
import { ensureDependencies } from './setup/dependencies.js'
import { fail, root, run } from './setup/processes.js'
import { removeFolder } from './setup/removing.js'
import { toolNode } from './setup/tool-node.js'

const NEEDED = [
  'package.json',
  'out/cli',
  'out/windows',
  'scripts',
  'resources/samples',
  'test/fixtures',
  ...['package.json', 'lib', 'prebuilds'].map((name) => `node_modules/better-sqlite3/${name}`),
]

const onWindows = process.platform === 'win32'
if (!onWindows && `${process.platform} ${process.arch}` !== 'linux x64')
  fail('these tests need Windows, or Linux on x64 for Wine')

await ensureDependencies()
await ensureBuilt('cli')
const args = [relative(root, await ensureBuilt('Windows tests')), ...process.argv.slice(2)]

/** The checkout and every test's own folder lie under a name with spaces and accents. Answers with the exit code. */
async function runIn(scratch) {
  const [checkout, temporary, shared] = ['Bidpath (copie)', 'Temp', 'Partagé'].map((name) =>
    join(scratch, 'Zoë Müller & Søn', name),
  )
  for (const folder of [temporary, shared]) mkdirSync(folder, { recursive: true })
  // Not `cpSync`, which ends Node 22 for Windows without a word when a path has accents.
  for (const path of NEEDED) await cp(join(root, path), join(checkout, path), { recursive: true })
  if (onWindows)
    return run(toolNode, args, { cwd: checkout, env: { ...process.env, BIDPATH_TEMP: temporary } })

  const wine = new Wine(join(scratch, 'wine'))
  try {
    await wine.start()
    const env = { BIDPATH_TEMP: windowsPath(temporary), BIDPATH_SHARE: wine.share(shared, 'files', 'home') }
    return wine.runNode(args, { cwd: checkout, env })
  } finally {
    wine.stop()
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'bidpath-windows-'))
const code = await runIn(scratch).finally(() => removeFolder(scratch))
if (code) fail(`the tests for Windows failed, with exit code ${code}`)
