import { refDebounced } from '@vueuse/core'
import { ref, watch } from 'vue'
import { useHistoryStore } from '../../stores/history'

const TYPING_MS = 200

/** The search and the page of a list. It returns to its first page when the search, the filter or `arrangement` changes. */
export function useListing(arrangement: () => unknown) {
  const history = useHistoryStore()
  const typed = ref('')
  const search = refDebounced(typed, TYPING_MS)
  const page = ref(0)
  watch([search, () => history.filter, arrangement], () => (page.value = 0), { flush: 'sync' })
  return { typed, page, asked: () => ({ filter: history.filter, search: search.value, page: page.value }) }
}
