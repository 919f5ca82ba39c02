import { nativeTheme, screen, type BrowserWindow, type Rectangle } from 'electron'
import type { Preferences } from './preferences'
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
  const window = createLockedWindow({
    ...placeOnScreen(remembered),
    title: 'Bidpath',
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181d' : '#f6f7f9',
  })
  if (remembered?.maximized) window.maximize()
  window.on('close', () =>
    preferences.merge('window', { ...window.getNormalBounds(), maximized: window.isMaximized() }),
  )
  return window
}
