import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from './support/fixture'
import { startListener } from './support/listener'

test('the page is sandboxed, and has the bridge but no Node', async ({ app }) => {
  const window = await app.electron.browserWindow(app.page)
  expect(await window.evaluate(({ webContents }) => webContents.getLastWebPreferences())).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  })
  const seen = await app.page.evaluate(() => [typeof require, typeof process, Object.keys(window.bidpath)])
  expect(seen).toEqual(['undefined', 'undefined', ['invoke', 'cancel', 'on']])
})

test('markup that got into the page could run no script and reach no server', async ({ app }) => {
  const { url, asked } = await startListener()
  await app.page.evaluate((url) => {
    window.refused = new Set()
    document.addEventListener('securitypolicyviolation', (event) =>
      window.refused.add(event.effectiveDirective),
    )
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))
    document.body.insertAdjacentHTML(
      'beforeend',
      `<img src="${url}/picture"><iframe src="${url}/frame"></iframe><style>p{}</style>`,
    )
    fetch(`${url}/fetch`).catch(() => {})
  }, url)
  await expect
    .poll(() => app.page.evaluate(() => [...window.refused]))
    .toEqual(expect.arrayContaining(['script-src-elem', 'img-src', 'connect-src', 'style-src-elem']))
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined()
  // Beneath the page's policy, the session refuses too.
  await expect(app.electron.evaluate(({ net }, url) => net.fetch(url), url)).rejects.toThrow(
    'BLOCKED_BY_CLIENT',
  )
  expect(asked).toEqual([])
})

test('the page opens no window, goes nowhere, and is granted nothing', async ({ app }) => {
  const { url, asked } = await startListener()
  expect(await app.page.evaluate(() => Notification.requestPermission())).toBe('denied')
  expect(await app.page.evaluate((url) => window.open(url), url)).toBeNull()
  const window = await app.electron.browserWindow(app.page)
  const stopped = await window.evaluate(
    ({ webContents }, url) =>
      new Promise((resolve) => {
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented))
        webContents.executeJavaScript(`location.href = '${url}'`)
      }),
    url,
  )
  expect(stopped).toBe(true)
  expect(await window.evaluate(({ webContents }) => webContents.getURL())).toBe('bidpath://app/index.html')
  expect(asked).toEqual([])
})

test('the scheme serves the pages and nothing else, and only they may send commands', async ({ app }) => {
  const statusOf = (url) => app.electron.evaluate(async ({ net }, url) => (await net.fetch(url)).status, url)
  expect(await statusOf('bidpath://app/index.html')).toBe(200)
  for (const url of [
    'bidpath://app/../main/index.js',
    'bidpath://app/..%2Fmain%2Findex.js',
    'bidpath://other/index.html',
  ]) {
    expect(await statusOf(url), url).toBe(404)
  }

  const window = await app.electron.browserWindow(app.page)
  const load = (url) => window.evaluate((window, url) => window.loadURL(url), url)
  await app.loadingAnew(() => load('data:text/html,another page'))
  await expect(app.call('portfolios.list')).rejects.toThrow('own pages')
  const file = join(app.folder, 'page.html')
  writeFileSync(file, 'a page on the disk')
  await expect(load(pathToFileURL(file).href)).rejects.toThrow('BLOCKED_BY_CLIENT')
})
