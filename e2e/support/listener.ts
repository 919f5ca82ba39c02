import { once } from 'node:events'
import { createServer } from 'node:http'

/** A server on this machine that notes every path asked of it. */
export async function startListener() {
  const asked = []
  const server = createServer((request, response) => {
    asked.push(request.url)
    response.setHeader('Connection', 'close').end()
  }).unref()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return { asked, port, url: `http://127.0.0.1:${port}` }
}
