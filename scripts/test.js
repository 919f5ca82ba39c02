import { ensureBuilt } from './setup/builds.js'
import { ensureDependencies } from './setup/dependencies.js'
import { exitOnFailure } from './setup/processes.js'
import { runTool } from './setup/tools.js'

await ensureDependencies()
await ensureBuilt('cli')
exitOnFailure(runTool('vitest', ['run', '--project=unit']))
exitOnFailure(runTool('playwright', ['test']))
