import type { BrowserWindow } from 'electron'
import { ask } from './questions'
import { sendTo } from './send'

const PATIENCE_MS = 10_000

/** Has the window save the field being typed before a quit, a backup or a restore. */
export class Closing {
  private pageListens = false
  private waiting: ((unsaved: boolean) => void)[] = []

  constructor(private readonly window: BrowserWindow) {
    const pageGone = () => {
      this.pageListens = false
      this.answer(false)
    }
    window.webContents.on('did-navigate', pageGone).on('render-process-gone', pageGone)
  }

  /** Until the page has started up it holds no edits, and would not answer. */
  expectAnswers(): void {
    this.pageListens = true
  }

  answer(unsaved: boolean): void {
    for (const resolve of this.waiting.splice(0)) resolve(unsaved)
  }

  /** Whether to go on: all is saved, or the user chose the button `goOn` in spite of it. */
  async saveEdits(goOn: string): Promise<boolean> {
    if (!this.pageListens) return true
    const unsaved = await new Promise<boolean>((resolve) => {
      this.waiting.push(resolve)
      setTimeout(resolve, PATIENCE_MS, true).unref()
      sendTo(this.window.webContents, 'closing')
    })
    if (!unsaved) return true
    const choice = await ask(this.window, {
      message: 'Your latest changes are not saved.',
      detail:
        'Go back to mend any field marked in red. If saving itself failed, keep your work with File > Export Portfolio.',
      buttons: [goOn, 'Go back'],
      isRisky: true,
    })
    return choice === goOn
  }
}
