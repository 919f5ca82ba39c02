import { app, nativeTheme } from 'electron'
import type { appCommands } from '../../ipc/commands/app'
import type { HandlersFor } from '../context'
import { listPortfolios } from '../store/portfolios'
import { systemLocale } from '../system-locale'

export const appHandlers: HandlersFor<typeof appCommands> = ({ store, preferences, closing }) => ({
  'app.startup'() {
    closing.expectAnswers()
    const settings = preferences.get('settings')
    // On a first launch or after a restore, the last portfolio is not one of these.
    const ids = listPortfolios(store.db).flatMap(({ id, deletedAt }) => (deletedAt ? [] : [id]))
    const lastPortfolio = ids.find((id) => id === settings?.lastPortfolio) ?? ids.at(0)
    return {
      version: app.getVersion(),
      platform: process.platform,
      locale: systemLocale(),
      settings: { ...settings, lastPortfolio },
    }
  },
  'app.remember'(changes) {
    if (changes.theme) nativeTheme.themeSource = changes.theme
    preferences.merge('settings', changes)
  },
  'app.readyToClose': ({ unsaved }) => closing.answer(unsaved),
})
