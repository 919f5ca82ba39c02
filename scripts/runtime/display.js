import { spawn } from 'node:child_process'
import { once } from 'node:events'

export const hasDisplay = () =>
  process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** Starts Xvfb on a free display number, sets `DISPLAY`, and answers with the function that stops it. */
export async function startVirtualDisplay() {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  )
  const stop = () => void server.kill()
  process.once('exit', stop)
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]).catch(() => [])
  if (!Buffer.isBuffer(number))
    throw new Error('There is no display, and Xvfb did not start. Install the package xvfb.')
  process.env.DISPLAY = `:${number.toString().trim()}`
  return stop
}
