import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Settings } from '../../ipc/commands/app'
import type { StoredPortfolio } from '../../ipc/commands/portfolios'
import type { ScreenName } from '../../ipc/events'
import { call } from '../bridge'
import { toastError } from '../components/toasts'
import { setPlatform } from '../format/keys'
import { setLocale } from '../format/locale'
import { SCREENS } from '../shell/screens'
import { commitTyping } from '../shell/typing'
import { usePortfolioStore } from './portfolio'
import { useSavingStore } from './saving'

/** Where the user is: which portfolio, on which screen. */
export const useShellStore = defineStore('shell', () => {
  const portfolios = usePortfolioStore()
  const saving = useSavingStore()
  const ready = ref(false)
  const screen = ref<ScreenName>('portfolios')
  const showAdvanced = ref(false)
  /** The dialogs that the menu can open from any screen. */
  const dialog = ref<'new-portfolio' | 'new-tender' | 'glossary' | 'formats'>()

  // A failure is not shown: if the disk is at fault, the next edit will fail too, and say why.
  const remember = (settings: Settings): void => void call('app.remember', settings).catch(console.warn)

  function go(name: ScreenName): void {
    commitTyping()
    dialog.value = undefined
    const allowed = portfolios.id !== null || SCREENS.some((entry) => entry.name === name && entry.shared)
    screen.value = allowed ? name : 'portfolios'
    remember({ lastScreen: screen.value })
  }

  /** Shows a portfolio that main has just read or stored. */
  function enter(stored: StoredPortfolio, name?: ScreenName): void {
    commitTyping()
    portfolios.load(stored)
    remember({ lastPortfolio: stored.id })
    go(name ?? (stored.portfolio.tenders.length ? 'next-bid' : 'pipeline'))
  }

  async function open(id: number, name?: ScreenName): Promise<void> {
    await saving.flush()
    enter(await call('portfolios.open', { id }), name)
  }

  function setShowAdvanced(show: boolean): void {
    showAdvanced.value = show
    remember({ showAdvanced: show })
  }

  async function start(): Promise<void> {
    try {
      const { locale, platform, settings } = await call('app.startup', undefined)
      setPlatform(platform)
      setLocale(locale, settings.formats)
      showAdvanced.value = settings.showAdvanced ?? false
      const lastScreen = SCREENS.find(({ name }) => name === settings.lastScreen)?.name
      const stored = await call('portfolios.list', undefined)
      const last = stored.find(({ id, deletedAt }) => id === settings.lastPortfolio && !deletedAt)
      if (last) await open(last.id, lastScreen)
      else go(lastScreen ?? 'portfolios')
    } catch (error) {
      toastError(error)
    }
    ready.value = true
  }

  return { ready, screen, showAdvanced, dialog, start, go, enter, open, remember, setShowAdvanced }
})
