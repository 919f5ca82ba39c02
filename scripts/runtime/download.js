import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, lstatSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../setup/processes.js'
import { removeFolder } from '../setup/removing.js'
import { toolNode } from '../setup/tool-node.js'
import { withProxy } from './proxy.js'

const folder = join(root, 'node_modules/electron')

export function downloadedElectron() {
  const note = join(folder, 'path.txt')
  const path = existsSync(note) && join(folder, 'dist', readFileSync(note, 'utf8'))
  return path && existsSync(path) ? path : undefined
}

/** A Mac app has links, which point at nothing until all is unpacked. */
function bytesIn(path) {
  try {
    return readdirSync(path, { recursive: true })
      .map((name) => lstatSync(join(path, name)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0)
  } catch {
    return 0
  }
}

/** Runs Electron's own installer, and gives up once nothing has arrived for `patienceMs`. Answers with what it printed. */
export async function downloadElectron(patienceMs) {
  const scratch = mkdtempSync(join(tmpdir(), 'bidpath-download-'))
  const installer = spawn(toolNode, [join(folder, 'install.js')], {
    env: { ...withProxy(process.env), TMPDIR: scratch, TEMP: scratch, TMP: scratch },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let complaint = ''
  installer.stderr.on('data', (text) => (complaint += text))
  let seen = 0
  const watch = setInterval(() => {
    const arrived = bytesIn(scratch) + bytesIn(join(folder, 'dist'))
    if (arrived === seen) installer.kill()
    seen = arrived
  }, patienceMs)
  await once(installer, 'close')
  clearInterval(watch)
  await removeFolder(scratch)
  return complaint
}
