// The set-up scripts, run in a copy of their own whose path would break any that was not quoted or decoded.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { withOnPath } from '../../scripts/setup/processes.js'
import { scratchFolder } from '../main/scratch-folder'

/** In place of npm and Vite, which have tests of their own in `npm run test:install`. Each notes how it was called. */
const NOTE_CALL = `
  const fs = process.getBuiltinModule('fs')
  const note = (name) => fs.appendFileSync('calls', JSON.stringify([name, process.cwd(), process.argv[2]]) + '\\n')`
const VITE = `${NOTE_CALL}
  note('vite')
  fs.mkdirSync('out/cli', { recursive: true })
  fs.writeFileSync('out/cli/bidpath.js', 'console.log(JSON.stringify([process.cwd(), process.argv.slice(2)]))')`
const NPM = `${NOTE_CALL}
  note('npm')
  fs.mkdirSync('node_modules/vite', { recursive: true })
  fs.writeFileSync('node_modules/vite/package.json', '{ "bin": { "vite": "vite.js" } }')
  fs.writeFileSync('node_modules/vite/vite.js', ${JSON.stringify(VITE)})
  fs.writeFileSync('node_modules/.package-lock.json', '{ "packages": {} }')`

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { mode: 0o755 })
}

async function freshCheckout() {
  const home = join(realpathSync.native(scratchFolder()), 'Zoë & Søn #1')
  const [checkout, programs] = ['Bidpath (copie)', 'Program Files'].map((name) => join(home, name))
  await cp('scripts', join(checkout, 'scripts'), { recursive: true })
  write(join(checkout, 'package.json'), '{ "type": "module" }')
  write(join(checkout, 'package-lock.json'), '{ "packages": {} }')
  write(join(programs, 'npm-cli.js'), NPM)
  write(join(programs, 'npm'), '#!/bin/sh\nexec node "$(dirname "$0")/npm-cli.js" "$@"\n')
  write(join(programs, 'npm.cmd'), '@node "%~dp0npm-cli.js" %*\r\n')

  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)))
  const env = {
    ...withOnPath(withOnPath(inherited, dirname(process.execPath)), programs),
    ...{ HOME: home, LOCALAPPDATA: home, XDG_CACHE_HOME: home, INIT_CWD: home },
  }
  function node(args, more = {}) {
    const options = { cwd: checkout, env: { ...env, ...more }, encoding: 'utf8' }
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options)
    expect(status, stderr).toBe(0)
    return stdout.trim()
  }
  const evaluate = (script) => node(['--input-type=module', '--eval', script])
  return { home, checkout, programs, node, evaluate }
}

test.each(['by npm', 'by hand'])('a script started %s installs and builds once, then runs', async (how) => {
  const { home, checkout, programs, node } = await freshCheckout()
  const env = how === 'by npm' ? { npm_execpath: join(programs, 'npm-cli.js') } : {}
  const args = ['plan', 'Été 2027\\', '"quoted" & more']
  for (let time = 0; time < 2; time++) {
    expect(JSON.parse(node(['scripts/cli.js', ...args], env))).toEqual([home, args])
  }
  const calls = readFileSync(join(checkout, 'calls'), 'utf8').trim().split('\n')
  expect(calls.map((call) => JSON.parse(call))).toEqual([
    ['npm', checkout, 'ci'],
    ['vite', checkout, 'build'],
  ])
})

test('the checkout’s folder reaches a program whole when quoted for a shell, as Playwright does on Windows', async () => {
  const { checkout, evaluate } = await freshCheckout()
  const root = evaluate("console.log((await import('./scripts/setup/processes.js')).root)")
  write(join(checkout, 'echo.js'), 'console.log(JSON.stringify(process.argv.slice(2)))')
  const line = [process.execPath, 'echo.js', root, '--next'].map((arg) => `"${arg}"`).join(' ')
  const { stdout } = spawnSync(line, { shell: true, cwd: checkout, encoding: 'utf8' })
  expect(JSON.parse(stdout)).toEqual([checkout, '--next'])
})

test('a download is cached whole, under the user’s own folder', async () => {
  const { home, evaluate } = await freshCheckout()
  const folder = evaluate(`
    import { mkdirSync, writeFileSync } from 'node:fs'
    import { ensureCached } from './scripts/setup/cache.js'
    console.log(await ensureCached('tool@1', 'program', (scratch) => {
      mkdirSync(scratch + '/package')
      writeFileSync(scratch + '/package/program', '')
      return scratch + '/package'
    }))`)
  expect(folder.startsWith(home)).toBe(true)
  expect(readdirSync(dirname(folder), { recursive: true })).toEqual(['tool@1', join('tool@1', 'program')])
})
