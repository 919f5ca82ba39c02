import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { casePath, expect, readCase, test } from './support/fixture'
import { expectCapacity, expectPlanned, setCapacity } from './support/sample'

const inWindow = (app, action, input?) =>
  app.electron.browserWindow(app.page).then((window) => window.evaluate(action, input))

test('the first launch opens on a solved sample, and later ones add no other', async ({ app }) => {
  await expectPlanned(app.page)
  await app.restart()
  expect(await app.call('portfolios.list')).toHaveLength(1)
})

test('an import, the window’s place, the theme and the folder are as they were left', async ({ app }) => {
  const path = join(app.folder, 'spring.json')
  copyFileSync(casePath('contractor-12'), path)
  await app.willOpen(path)
  await app.clickMenu('import-portfolio')
  await expect(app.page.getByRole('banner')).toContainText('Twelve tenders')
  await app.clickMenu('theme:dark')
  await app.page.waitForFunction(() => matchMedia('(prefers-color-scheme: dark)').matches)
  const place = { x: 20, y: 40, width: 980, height: 620 }
  await inWindow(app, (window, place) => window.setBounds(place), place)
  await expect.poll(() => inWindow(app, (window) => window.getBounds())).toEqual(place)

  await app.restart()
  await expect(app.page.getByRole('banner')).toContainText('Twelve tenders')
  const [{ id }] = await app.call('portfolios.list')
  expect((await app.call('portfolios.open', { id })).portfolio).toEqual(readCase('contractor-12'))
  expect(await inWindow(app, (window) => window.getBounds())).toEqual(place)
  expect(await app.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark')
  await app.call('portfolios.import', {})
  expect(await app.dialogsShown()).toMatchObject([{ kind: 'open', defaultPath: app.folder }])
})

test('a window left on a screen that has gone comes back into view', async ({ app }) => {
  await app.quit()
  const window = { x: 9000, y: 9000, width: 1000, height: 700, maximized: false }
  writeFileSync(join(app.userData, 'preferences.json'), JSON.stringify({ window }))
  await app.launch()
  const { x, y } = await inWindow(app, (window) => window.getBounds())
  const screen = await app.electron.evaluate(({ screen }) => screen.getPrimaryDisplay().workArea)
  expect(x + window.width).toBeLessThanOrEqual(screen.x + screen.width)
  expect(y + window.height).toBeLessThanOrEqual(screen.y + screen.height)
})

test('a second launch brings the first forward, and ends', async ({ app }) => {
  await inWindow(app, (window) => window.hide())
  const [executable, ...args] = app.commandLine('native-dialogs.cjs')
  expect(await once(spawn(executable, args, { stdio: 'ignore' }), 'exit')).toEqual([0, null])
  await expect.poll(() => inWindow(app, (window) => window.isVisible())).toBe(true)
  expect(app.electron.windows()).toHaveLength(1)
})

test('a crashed window is offered again, with what was saved', async ({ app }) => {
  await setCapacity(app.page, '4,321')
  const window = await app.electron.browserWindow(app.page)
  process.kill(await window.evaluate(({ webContents }) => webContents.getOSProcessId()), 'SIGKILL')
  await app.expectMessage('The window stopped unexpectedly')
  await app.willAnswer('Reopen')
  // Playwright does not follow a page past its crash.
  const text = () =>
    window.evaluate(
      ({ webContents }) =>
        !webContents.isCrashed() && webContents.executeJavaScript('document.body.innerText'),
    )
  await expect.poll(text).toEqual(expect.stringContaining('Saved'))
  await app.restart()
  await expectCapacity(app.page, '4,321')
})

test('an oversized file is refused by its size, unread', async ({ app }) => {
  const path = join(app.folder, 'huge.json')
  writeFileSync(path, '')
  truncateSync(path, 3 * 2 ** 30)
  await app.willOpen(path)
  await app.clickMenu('import-portfolio')
  await expect(app.page.getByRole('alert')).toContainText('limit of 10 MB')
})

test('no two menu items share a shortcut', async ({ app }) => {
  const shortcuts = await app.electron.evaluate(({ Menu }) => {
    const within = (menu) =>
      menu.items.flatMap((item) =>
        item.submenu ? within(item.submenu) : [item.accelerator ?? item.getDefaultRoleAccelerator()],
      )
    return within(Menu.getApplicationMenu()).filter(Boolean)
  })
  const spelt = shortcuts.map((shortcut) => shortcut.replace('CommandOrControl', 'CmdOrCtrl'))
  expect(spelt).toEqual(expect.arrayContaining(['CmdOrCtrl+Z', 'CmdOrCtrl+C', 'CmdOrCtrl+V', 'CmdOrCtrl+N']))
  expect(spelt).toEqual([...new Set(spelt)])
})
