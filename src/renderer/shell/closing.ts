import { nextTick } from 'vue'
import { call } from '../bridge'
import { toast } from '../components/toasts'
import { countUnread } from '../grid/unread-cells'
import { usePortfolioStore } from '../stores/portfolio'
import { useSavingStore } from '../stores/saving'
import { commitTyping } from './typing'

/** The names of the portfolios, open or left earlier, whose grid holds text that is not saved. */
async function withUnreadText(): Promise<string[]> {
  const sheets = [...usePortfolioStore().sheets()].filter(([, sheet]) => countUnread(sheet))
  if (!sheets.length) return []
  // If the list cannot be read, it is better to warn about a deleted one than about none.
  const stored = await call('portfolios.list', undefined).catch(() => null)
  return sheets
    .filter(([id]) => stored?.some((entry) => entry.id === id && !entry.deletedAt) ?? true)
    .map(([, { portfolio }]) => portfolio.name || 'Untitled')
}

/** Saves what can be saved before a quit, a backup or a restore, and has main ask about anything else. */
export function useClosing(): void {
  const saving = useSavingStore()

  window.bidpath.on('closing', async () => {
    commitTyping()
    await nextTick()
    const saved = await saving.flush()
    const names = await withUnreadText()
    if (names.length)
      toast(`The red cells in the pipeline are not saved: ${names.join('; ')}.`, { topic: 'closing' })
    const inForms = !!document.querySelector('[data-unsaved]')
    await call('app.readyToClose', { unsaved: !saved || inForms || names.length > 0 })
  })
}
