import { ref, shallowRef, watch } from 'vue'
import { toastError } from '../components/toasts'

/** One page of a long list that the utility process holds. */
export function usePages<Row>(fetch: (page: number) => Promise<Row[]>) {
  const page = ref(0)
  const rows = shallowRef<Row[]>([])
  watch(
    page,
    async (asked, _, onCleanup) => {
      let wanted = true
      onCleanup(() => (wanted = false))
      const fetched = await fetch(asked).catch((error: unknown) => void (wanted && toastError(error)))
      if (wanted && fetched) rows.value = fetched
    },
    { immediate: true },
  )
  return { page, rows }
}
