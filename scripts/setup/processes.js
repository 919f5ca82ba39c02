import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** The build tools and better-sqlite3 need a newer Node than the user may have, so one is a dev dependency. */
export const toolNode = join(
  root,
  'node_modules/node/bin',
  process.platform === 'win32' ? 'node.exe' : 'node',
)

/** Set-up speaks on standard error alone: standard output belongs to the command that was asked for. */
export const ON_STDERR = ['ignore', 2, 2]

export const say = (message) => console.error(`bidpath: ${message}`)

export function fail(message) {
  say(message)
  process.exit(1)
}

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** Answers with the exit code. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options })
  if (error) say(`could not run ${command}: ${error.message}`)
  return status ?? 1
}

/** npm hands its own flags down to scripts, and these two would spoil an install. */
const AS_IF_TYPED = ['--global=false', '--dry-run=false']

export function runNpm(args, options = {}) {
  const quiet = [
    ...args,
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
    '--no-update-notifier',
    ...AS_IF_TYPED,
  ]
  const script = process.env.npm_execpath
  const settings = { stdio: ON_STDERR, ...options }
  if (script && basename(script) === 'npm-cli.js') return run(process.execPath, [script, ...quiet], settings)
  return run('npm', quiet, { shell: process.platform === 'win32', ...settings })
}

const PACKAGE_OF = { playwright: '@playwright/test' }

/** Runs an installed tool's own script, which needs no shell on any system. */
export function runTool(tool, args, options = {}) {
  const folder = join(root, 'node_modules', PACKAGE_OF[tool] ?? tool)
  const { bin } = readJson(join(folder, 'package.json'))
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  const env = { ...process.env, [pathName]: dirname(toolNode) + delimiter + process.env[pathName] }
  return run(toolNode, [join(folder, bin[tool] ?? bin), ...args], { env, ...options })
}

export function exitOnFailure(code) {
  if (code) process.exit(code)
}
