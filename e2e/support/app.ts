import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test'

/** The real app on a data folder of its own, driven as a user would. */
export class App {
  electron!: ElectronApplication
  /** A new one after each launch. */
  page!: Page
  exited!: Promise<unknown>
  readonly pageErrors: Error[] = []
  readonly userData: string
  readonly dataFile: string
  private running = false

  /** `folder` is the test's own, for files that it imports and exports. */
  constructor(readonly folder: string) {
    this.userData = join(folder, 'user-data')
    this.dataFile = join(this.userData, 'data/bidpath.sqlite')
  }

  /** `loadFirst` is a file of this folder, which main runs before the app. */
  commandLine(loadFirst: string, args: string[] = []): string[] {
    const launch = JSON.parse(process.env.BIDPATH_LAUNCH!)
    const ours = ['--require', join(import.meta.dirname, loadFirst), `--user-data-dir=${this.userData}`]
    return [launch.executablePath, ...ours, ...args, ...launch.args]
  }

  /**
   * `answers` are the buttons to press in the questions asked before the page loads.
   * `shell` is a line of sh that runs the app as `"$@"`, to trace it or to give it another disk.
   */
  async launch({
    answers = [] as string[],
    args = [] as string[],
    env = {},
    waitForPage = true,
    shell = '',
  } = {}) {
    const [executable, ...given] = this.commandLine('native-dialogs.cjs', args)
    const script = join(this.folder, 'launch.sh')
    if (shell) writeFileSync(script, `#!/bin/sh\nset -- '${executable}' "$@"\n${shell}\n`, { mode: 0o755 })
    this.electron = await _electron.launch({
      executablePath: shell ? script : executable,
      args: given,
      env: {
        ...process.env,
        // US formats, by the one UTF-8 locale that every Linux has. Under one that is not installed, Chromium cannot
        // open a path with accents.
        LANG: 'C.UTF-8',
        LC_ALL: 'C.UTF-8',
        LANGUAGE: 'en_US',
        BIDPATH_ANSWERS: JSON.stringify(answers),
        ...env,
      },
      // Leaves the theme to the app.
      colorScheme: null,
      // Or Playwright turns the sandbox off on every Linux, not only where it cannot work.
      chromiumSandbox: true,
    })
    this.running = true
    this.exited = once(this.electron.process(), 'exit').finally(() => (this.running = false))
    if (waitForPage) await this.waitForPage()
  }

  async waitForPage() {
    this.page = await this.electron.firstWindow()
    this.page.setDefaultTimeout(30_000)
    this.page.on('pageerror', (error) => this.pageErrors.push(error))
    await this.page.waitForURL('bidpath://app/index.html')
    await this.waitForStart()
  }

  /** Until the side bar shows, the page hears no menu, and may still store settings of its own. */
  private async waitForStart() {
    // By its tag, since an open dialog hides the rest of the page from look-ups by role.
    await expect(this.page.locator('nav').first()).toBeVisible()
  }

  /** Does something that loads the page anew, and waits for the new one: a call made in between would be lost. */
  async loadingAnew(action: () => Promise<unknown>) {
    await Promise.all([this.page.waitForEvent('load', { timeout: 0 }), action()])
    if (this.page.url().startsWith('bidpath:')) await this.waitForStart()
  }

  /** Clicks a menu item that restores a backup, agrees, and waits for the page that follows the blank one. */
  async restoreBy(menuItem: string) {
    await this.willAnswer('Restore')
    const predicate = (page: Page) => page.url().startsWith('bidpath:')
    await Promise.all([this.page.waitForEvent('load', { predicate, timeout: 0 }), this.clickMenu(menuItem)])
    await this.waitForStart()
  }

  /** Quits as a user does, so that the field being typed is saved. */
  async quit() {
    await this.electron.close()
  }

  async restart() {
    await this.quit()
    await this.launch()
  }

  /** Ends the app with no chance to save. */
  async kill() {
    if (!this.running) return
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL')
    await this.exited
  }

  /** By its id, which is the `MenuAction` for those that the page handles. */
  async clickMenu(id: string) {
    await this.electron.evaluate(({ Menu }, id) => {
      const item = Menu.getApplicationMenu()?.getMenuItemById(id)
      if (!item?.enabled) throw new Error(`The menu has no enabled item "${id}"`)
      item.click()
    }, id)
  }

  /** What the user will pick in the next Open dialog. Without this, it is cancelled. */
  async willOpen(...paths: string[]) {
    await this.queueAnswer('open', paths)
  }

  /** Where the user will save in the next Save dialog: a name in the test's folder. Answers with the path. */
  async willSave(name: string) {
    const path = join(this.folder, name)
    await this.queueAnswer('save', path)
    return path
  }

  /** The button that the user presses in the open, or next, native question. */
  async willAnswer(button: string) {
    await this.queueAnswer('message', button)
  }

  /** The options of every native dialog so far, each with its `kind`: open, save or message. */
  dialogsShown() {
    return this.electron.evaluate(() => globalThis.nativeDialogs.shown)
  }

  /** Waits until the latest native message has this heading, and answers with its options. */
  async expectMessage(heading: string | RegExp) {
    const latest = async () => (await this.dialogsShown()).findLast(({ kind }) => kind === 'message')
    await expect.poll(async () => (await latest())?.message ?? '').toMatch(heading)
    return latest()
  }

  /** Sends a command over the real bridge, to set a scene or to see what is stored. */
  async call(name: string, input?: unknown) {
    const reply = await this.page.evaluate(
      ([name, input]) => window.bidpath.invoke(-Math.ceil(Math.random() * 1e9), name, input),
      [name, input],
    )
    if (!reply.ok) throw Object.assign(new Error(reply.failure.message), reply.failure)
    return reply.value
  }

  /** Stores the portfolio and reopens the window on it. Answers with its id. */
  async openPortfolio(portfolio: unknown, lastScreen?: string) {
    const { id } = await this.call('portfolios.create', { portfolio })
    await this.call('app.remember', { lastPortfolio: id, ...(lastScreen && { lastScreen }) })
    await this.loadingAnew(() => this.page.reload())
    return id
  }

  async setTheme(theme: 'light' | 'dark') {
    await this.call('app.remember', { theme })
    await this.page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme)
    await this.page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    )
  }

  /** Writes `test-results/screens/<name>-light.png` and `-dark.png`, at 1280×720. */
  async screenshot(name: string) {
    await this.page.setViewportSize({ width: 1280, height: 720 })
    for (const theme of ['dark', 'light'] as const) {
      await this.setTheme(theme)
      await this.page.screenshot({
        path: `test-results/screens/${name}-${theme}.png`,
        animations: 'disabled',
      })
    }
  }

  /** axe finds no serious or critical fault, in either theme. */
  async expectAccessible() {
    for (const theme of ['dark', 'light'] as const) {
      await this.setTheme(theme)
      // Colours caught in mid-transition would be judged for contrast.
      await this.page.waitForFunction(
        () => !document.getAnimations().some((change) => change instanceof CSSTransition),
      )
      // The default mode opens a second page, which Electron does not allow.
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze()
      const faults = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`))
      expect(faults, `accessibility in the ${theme} theme`).toEqual([])
    }
  }

  private queueAnswer(kind: string, answer: unknown) {
    return this.electron.evaluate(
      (_electron, [kind, answer]) => globalThis.nativeDialogs[kind].push(answer),
      [kind, answer],
    )
  }
}
