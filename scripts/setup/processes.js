import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path, { basename, delimiter } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * One spelling of a folder, safe to hand to any tool. On Windows a backslash at its end would escape the quote after
 * it, and some terminals give the drive's letter in lower case, with which Vitest loads itself twice.
 */
export const plainFolder = (folder, paths = path) =>
  paths.resolve(folder).replace(/^[a-z]:/, (drive) => drive.toUpperCase())

export const root = plainFolder(fileURLToPath(new URL('../..', import.meta.url)))

/** Set-up speaks on standard error alone: standard output belongs to the command that was asked for. */
export const ON_STDERR = ['ignore', 2, 2]

export const say = (message) => console.error(`bidpath: ${message}`)

export function fail(message) {
  say(message)
  process.exit(1)
}

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/** Answers with the exit code. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options })
  if (error) say(`could not run ${command}: ${error.message}`)
  return status ?? 1
}

/** `env` with `folder` first on its search path, which Windows names `Path`. */
export function withOnPath(env, folder, separator = delimiter) {
  const name = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH'
  return { ...env, [name]: env[name] ? folder + separator + env[name] : folder }
}

const QUIET = ['--loglevel=error', '--no-audit', '--no-fund', '--no-update-notifier']

/** npm hands its own flags down to scripts, and these would spoil an install or a download. */
const AS_IF_TYPED = ['--global=false', '--dry-run=false']

/** Give paths as `cwd`, never in `args`: on Windows npm may have to run in a shell, which would split them. */
export function runNpm(args, options = {}) {
  const all = [...args, ...QUIET, ...AS_IF_TYPED]
  const settings = { stdio: ON_STDERR, ...options }
  const { npm_execpath: script, npm_node_execpath: node = process.execPath } = process.env
  if (script && basename(script) === 'npm-cli.js') return run(node, [script, ...all], settings)
  // On Windows npm is a batch file, which only a shell can run.
  if (process.platform === 'win32') return run(['npm', ...all].join(' '), [], { shell: true, ...settings })
  return run('npm', all, settings)
}

export function exitOnFailure(code) {
  if (code) process.exit(code)
}
