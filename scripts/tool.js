import { ensureDependencies } from './setup/dependencies.js'
import { runTool } from './setup/tools.js'

const [tool, ...args] = process.argv.slice(2)
await ensureDependencies()
process.exitCode = runTool(tool, args)
