import { ensureBuilt } from './setup/builds.js'
import { ensureDependencies } from './setup/dependencies.js'
import { run } from './setup/processes.js'
import { toolNode } from './setup/tool-node.js'

await ensureDependencies()
await ensureBuilt('cli')
process.exitCode = run(toolNode, [await ensureBuilt('bench'), ...process.argv.slice(2)])
