import { defineStore } from 'pinia'
import { computed } from 'vue'
import { usePortfolioStore } from './portfolio'
import { useQuery } from './query'

/** The plan of the open portfolio. Every edit plans again, and `overview` is `null` until that is done. */
export const usePlanStore = defineStore('plan', () => {
  const open = usePortfolioStore()
  const query = useQuery('solver.overview', () => (open.id === null ? null : { portfolio: open.portfolio }))

  return {
    overview: computed(() => query.result),
    status: computed(() => query.status),
    progress: computed(() => query.progress),
    error: computed(() => query.error),
    cancel: query.cancel,
    retry: query.retry,
  }
})
