import { hasDisplay } from './runtime/display.js'
import { prepareApp } from './runtime/electron.js'
import { ensureElectronPackages } from './runtime/system-packages.js'
import { ensureBuilt } from './setup/builds.js'
import { run, say } from './setup/processes.js'

if (hasDisplay()) {
  await ensureElectronPackages()
  const { executablePath, args } = await prepareApp()
  // Some editors' terminals set this, and it would make Electron act as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE
  process.exitCode = run(executablePath, [...args, ...process.argv.slice(2)])
} else {
  const cli = await ensureBuilt('cli')
  say('there is no display to open the app on, so here is the sample’s plan instead')
  process.exitCode = run(process.execPath, [cli, 'plan', 'resources/samples/contractor.json'])
}
