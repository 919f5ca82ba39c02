import { app, nativeTheme } from 'electron'
import type { appCommands } from '../../ipc/commands/app'
import type { HandlersFor } from '../context'

export const appHandlers: HandlersFor<typeof appCommands> = ({ preferences, closing }) => ({
  'app.startup'() {
    closing.expectAnswers()
    return {
      version: app.getVersion(),
      platform: process.platform,
      locale: regionalLocale(),
      settings: preferences.get('settings') ?? {},
    }
  },
  'app.remember'(changes) {
    if (changes.theme) nativeTheme.themeSource = changes.theme
    preferences.merge('settings', changes)
  },
  'app.readyToClose': ({ unsaved }) => closing.answer(unsaved),
})

/** Linux may report a name that `Intl` refuses, such as `C` or `en-US@posix`. */
function regionalLocale(): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(app.getSystemLocale().split('@')[0])[0] ?? app.getLocale()
  } catch {
    return app.getLocale()
  }
}
