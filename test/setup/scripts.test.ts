import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'

const runScript = (script, args, env) =>
  spawnSync(process.execPath, [`scripts/${script}.js`, ...args], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  })

const inCases = { INIT_CWD: resolve('test/fixtures/cases') }

test('the command reads paths from the caller’s folder, and prints only its answer', () => {
  const { status, stdout } = runScript('cli', ['plan', 'paper-equal.json', '--json'], inCases)
  expect(status).toBe(0)
  expect(JSON.parse(stdout).exact).toBe(true)
})

test('the command’s exit code is passed on', () => {
  expect(runScript('cli', ['plan', 'absent.json'], inCases)).toMatchObject({ status: 2, stdout: '' })
})

test.skipIf(process.platform !== 'linux')(
  'with no display, start says so and prints the sample’s plan',
  () => {
    const { status, stdout, stderr } = runScript('start', [], { DISPLAY: '', WAYLAND_DISPLAY: '' })
    expect(status).toBe(0)
    expect(stderr).toContain('no display')
    expect(stdout).toMatch(/expected profit/i)
  },
)
