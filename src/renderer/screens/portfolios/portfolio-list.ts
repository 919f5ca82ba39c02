import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { PortfolioSummary } from '../../../ipc/commands/portfolios'
import type { Problem } from '../../../feedback/problem'
import { call } from '../../bridge'
import { toast, toastError } from '../../components/toasts'
import { exportPortfolio } from '../../shell/portfolio-files'
import { usePortfolioStore } from '../../stores/portfolio'
import { useSavingStore } from '../../stores/saving'

/** The stored portfolios, and all that can be done to one without opening it. */
export const usePortfolioList = defineStore('portfolio-list', () => {
  const store = usePortfolioStore()
  const saving = useSavingStore()
  const all = shallowRef<PortfolioSummary[]>()

  async function refresh(): Promise<void> {
    all.value = await call('portfolios.list', undefined)
  }

  async function change(name: 'duplicate' | 'delete' | 'undelete' | 'purge', id: number): Promise<void> {
    await saving.flush()
    await call(`portfolios.${name}`, { id })
    await refresh()
  }

  const contentOf = async (id: number) =>
    id === store.id
      ? store.portfolio
      : (saving.unsaved(id) ?? (await call('portfolios.open', { id })).portfolio)

  async function rename(id: number, name: string): Promise<Problem[] | void> {
    if (id === store.id) return store.edit('Rename the portfolio', (draft) => (draft.name = name))
    await call('portfolios.save', { id, portfolio: { ...(await contentOf(id)), name } })
    await refresh()
  }

  const restore = (id: number) => change('undelete', id)

  async function remove({ id, name }: PortfolioSummary): Promise<void> {
    await change('delete', id)
    if (id === store.id) store.load(null)
    toast(`${name} is in the bin.`, { action: { label: 'Put it back', run: () => restore(id) } })
  }

  return {
    loaded: computed(() => !!all.value),
    kept: computed(() => all.value?.filter(({ deletedAt }) => !deletedAt) ?? []),
    binned: computed(() => all.value?.filter(({ deletedAt }) => deletedAt) ?? []),
    /** Keeps the list current for as long as the calling screen is shown. */
    follow: () =>
      watch(
        () => saving.state,
        (state) => state !== 'saving' && refresh().catch(toastError),
        { immediate: true },
      ),
    rename,
    remove,
    restore,
    duplicate: (id: number) => change('duplicate', id),
    purge: (id: number) => change('purge', id),
    exportFile: async (id: number) => exportPortfolio(await contentOf(id)),
  }
})
