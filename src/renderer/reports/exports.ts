import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { InputError } from '../../feedback/problem'
import type { ReplayChoices } from '../../ipc/commands/history'
import type { Portfolio } from '../../portfolio/schema'
import { call, type CallOptions } from '../bridge'
import { toast, toastError } from '../components/toasts'
import { locale } from '../format/locale'
import { usePortfolioStore } from '../stores/portfolio'

/** Saves reports of the open portfolio or of the history, one at a time. */
export const useExportStore = defineStore('exports', () => {
  const store = usePortfolioStore()
  const running = shallowRef<AbortController>()
  /** `null` until the user has chosen a file and the work has begun. */
  const progress = ref<number | null>(null)
  /** The tender on the Next bid screen, which the menu's review sheet is for. */
  const tenderInView = ref<string>()

  async function saveFile(save: (options: CallOptions) => Promise<string | null>) {
    if (running.value) return
    const { signal } = (running.value = new AbortController())
    try {
      const saved = await save({ signal, onProgress: (done) => (progress.value = done) })
      if (saved) toast(`Saved ${saved}`)
    } catch (error) {
      toastError(error)
    } finally {
      running.value = undefined
      progress.value = null
    }
  }

  const run = (save: (portfolio: Portfolio, options: CallOptions) => Promise<string | null>) =>
    saveFile((options) => {
      if (store.id === null) throw new InputError('Open a portfolio first.')
      return save(store.portfolio, options)
    })

  const bidPdf = (wanted = tenderInView.value) =>
    run((portfolio, options) => {
      const open = portfolio.tenders.filter(({ outcome }) => !outcome)
      const tender = wanted ?? (open.find(({ submitted }) => !submitted) ?? open.at(-1))?.id
      if (!tender) throw new InputError('There is no open tender to make a review sheet for.')
      return call('reports.bidPdf', { portfolio, tender, locale: locale.value }, options)
    })

  return {
    progress: computed(() => progress.value),
    tenderInView,
    bidPdf,
    portfolioPdf: () =>
      run((portfolio, options) => call('reports.portfolioPdf', { portfolio, locale: locale.value }, options)),
    spreadsheet: (format: 'xlsx' | 'csv') =>
      run((portfolio, options) => call('reports.spreadsheet', { portfolio, format }, options)),
    replay: (choices: ReplayChoices, format: 'xlsx' | 'csv') =>
      saveFile((options) => call('reports.replay', { choices, format }, options)),
    cancel: () => running.value?.abort(),
  }
})
