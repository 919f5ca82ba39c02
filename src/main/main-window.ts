import { nativeImage, nativeTheme, screen, type BrowserWindow, type Rectangle } from 'electron'
import icon from '../../resources/icon.png?inline'
import { logEvent } from './log'
import { showTextMenu } from './menu/text-menu'
import type { Preferences } from './preferences'
import { ask } from './questions'
import { createLockedWindow } from './security/locked-window'

/** The remembered place, moved onto a screen that is still there. */
function placeOnScreen(remembered: Rectangle | undefined): Partial<Rectangle> {
  const { workArea } = remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay()
  const width = Math.min(remembered?.width ?? 1400, workArea.width)
  const height = Math.min(remembered?.height ?? 880, workArea.height)
  if (!remembered) return { width, height }
  const within = (at: number, start: number, room: number) => Math.min(Math.max(at, start), start + room)
  return {
    width,
    height,
    x: within(remembered.x, workArea.x, workArea.width - width),
    y: within(remembered.y, workArea.y, workArea.height - height),
  }
}

export function createMainWindow(preferences: Preferences): BrowserWindow {
  const remembered = preferences.get('window')
  const window = createLockedWindow(
    {
      ...placeOnScreen(remembered),
      title: 'Bidpath',
      // Windows and macOS take it from the program itself.
      ...(process.platform === 'linux' && {
        icon: nativeImage.createFromDataURL(icon).resize({ width: 128 }),
      }),
      minWidth: 960,
      minHeight: 600,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f3f5f7',
    },
    { bridge: true },
  )
  if (remembered?.maximized) window.maximize()
  window.on('close', () =>
    preferences.merge('window', { ...window.getNormalBounds(), maximized: window.isMaximized() }),
  )
  window.webContents.on('context-menu', (_event, clicked) => showTextMenu(window, clicked))
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    logEvent(`The window's process ended: ${reason}`)
    const choice = await ask(window, {
      message: 'The window stopped unexpectedly.',
      detail: 'Everything that was shown as saved is safe.',
      buttons: ['Reopen', 'Quit'],
    })
    if (choice === 'Reopen') window.reload()
    else window.close()
  })
  return window
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return
  if (window.isMinimized()) window.restore()
  window.show()
  window.focus()
}
