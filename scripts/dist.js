import { currentElectron } from './runtime/electron.js'
import { withProxy } from './runtime/proxy.js'
import { ensureBuilt } from './setup/builds.js'
import { fail } from './setup/processes.js'
import { runTool } from './setup/tools.js'

// GitHub passes a secret that is not set as an empty string, which electron-builder takes for a file's name.
for (const [name, value] of Object.entries(process.env)) {
  if (!value && /^(WIN_)?CSC_|^APPLE_/.test(name)) delete process.env[name]
}

await ensureBuilt('app')
if (!(await currentElectron())) fail('a release needs current Electron, and its download failed')
const options = ['--config', 'electron-builder.config.js', '--publish', 'never']
process.exitCode = runTool('electron-builder', [...options, ...process.argv.slice(2)], {
  env: withProxy(process.env),
})
