import { ensureBuilt } from './setup/builds.js'
import { run, toolNode } from './setup/processes.js'

await ensureBuilt('cli')
process.exitCode = run(toolNode, [await ensureBuilt('bench'), ...process.argv.slice(2)])
