import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { withProxy } from '../../scripts/runtime/proxy.js'
import { scratchFolder } from '../main/scratch-folder'

/** A server on this machine that refuses everything. Answers with its address, and what it has been asked to tunnel to. */
async function refusingServer() {
  const tunnels = []
  const server = createServer().on('connect', ({ url }, socket) => {
    tunnels.push(url)
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { address: `127.0.0.1:${server.address().port}`, tunnels }
}

test('Electron’s own downloader goes through HTTPS_PROXY with our settings, and not without them', async () => {
  const [proxy, mirror] = [await refusingServer(), await refusingServer()]
  const folder = scratchFolder()
  const script = `
    import { downloadArtifact } from '@electron/get'
    await downloadArtifact({ version: '45.0.0', artifactName: 'electron', ...${JSON.stringify({ cacheRoot: folder, tempDirectory: folder })} })`
  const download = (env) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], { env })
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/proxy|electron/i.test(name))),
    HTTPS_PROXY: `http://${proxy.address}`,
    ELECTRON_MIRROR: `https://${mirror.address}/`,
  }

  await expect(download(env)).rejects.toThrow()
  expect(proxy.tunnels).toEqual([])
  await expect(download(withProxy(env))).rejects.toThrow()
  expect(proxy.tunnels).toContain(mirror.address)
})
