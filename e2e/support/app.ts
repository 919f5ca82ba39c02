import { once } from 'node:events'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test'

export const launchCommand = () => JSON.parse(process.env.BIDPATH_LAUNCH!)

/** The real app on a data folder of its own, driven as a user would. */
export class App {
  electron!: ElectronApplication
  /** A new one after each launch. */
  page!: Page
  readonly pageErrors: Error[] = []
  readonly userData: string
  private running = false

  /** `folder` is the test's own, for files that it imports and exports. */
  constructor(readonly folder: string) {
    this.userData = join(folder, 'user-data')
  }

  /** `answers` are the buttons to press in the questions asked before the page loads. */
  async launch({ answers = [] as string[], args = [] as string[], env = {}, waitForPage = true } = {}) {
    const command = launchCommand()
    const dialogs = ['--require', join(import.meta.dirname, 'native-dialogs.cjs')]
    this.electron = await _electron.launch({
      executablePath: command.executablePath,
      args: [...dialogs, `--user-data-dir=${this.userData}`, ...args, ...command.args],
      env: {
        ...process.env,
        LANG: 'en_US.UTF-8',
        LC_ALL: 'en_US.UTF-8',
        BIDPATH_ANSWERS: JSON.stringify(answers),
        ...env,
      },
      // Leaves the theme to the app.
      colorScheme: null,
    })
    this.running = true
    this.electron.process().once('exit', () => (this.running = false))
    if (waitForPage) await this.waitForPage()
  }

  async waitForPage() {
    this.page = await this.electron.firstWindow()
    this.page.setDefaultTimeout(30_000)
    this.page.on('pageerror', (error) => this.pageErrors.push(error))
    await this.page.waitForURL('bidpath://app/index.html')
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
    const child = this.electron.process()
    const exited = once(child, 'exit')
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL')
    await exited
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
    // The page remembers its own portfolio as it starts, which must not come after ours.
    await expect(this.page.getByRole('navigation').first()).toBeVisible()
    await this.call('app.remember', { lastPortfolio: id, ...(lastScreen && { lastScreen }) })
    await this.page.reload()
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
