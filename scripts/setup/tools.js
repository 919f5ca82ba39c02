import { dirname, join } from 'node:path'
import { readJson, root, run, withOnPath } from './processes.js'
import { toolNode } from './tool-node.js'

const PACKAGE_OF = { playwright: '@playwright/test' }

/** Runs an installed tool's own script, which needs no shell on any system. Answers with the exit code. */
export function runTool(tool, args, { env = process.env, ...options } = {}) {
  const folder = join(root, 'node_modules', PACKAGE_OF[tool] ?? tool)
  const { bin } = readJson(join(folder, 'package.json'))
  const script = join(folder, bin[tool] ?? bin)
  return run(toolNode, [script, ...args], { env: withOnPath(env, dirname(toolNode)), ...options })
}
