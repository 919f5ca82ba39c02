import { defineStore } from 'pinia'
import { computed, nextTick, reactive, ref, shallowRef, watch } from 'vue'
import type { HistoryFilter } from '../../history/filter'
import { DEFAULT_ACCURACY } from '../../history/replay/answers'
import type { CommandInput, CommandName } from '../../ipc/commands'
import type { ReplayChoices } from '../../ipc/commands/history'
import { useQuery } from './query'

type RivalsTab = 'rivals' | 'chance' | 'replay' | 'results' | 'jobs' | 'imports'

/** The bid history stays in the database. The window holds only what the user is looking at. */
export const useHistoryStore = defineStore('history', () => {
  const changes = ref(0)
  window.bidpath.on('historyChanged', () => changes.value++)
  /** Offers to refresh a portfolio's curves that the user has put off, until the app is next opened. */
  const declinedOffers = reactive(new Set<string>())
  return {
    changes,
    declinedOffers,
    tab: ref<RivalsTab>('rivals'),
    filter: shallowRef<HistoryFilter>({}),
    replayChoices: shallowRef<ReplayChoices>({ accuracy: DEFAULT_ACCURACY, withoutOwnerEstimate: false }),
  }
})

/** A query that is asked again whenever the history changes. */
export function useHistoryQuery<Name extends CommandName>(
  name: Name,
  input: () => (CommandInput<Name> & object) | null,
) {
  const history = useHistoryStore()
  const wanted = ref(true)
  const query = useQuery(name, input, () => wanted.value)
  watch(
    () => history.changes,
    async () => {
      // Clearing the input for a tick also drops an answer that is still on its way.
      wanted.value = false
      query.retry()
      await nextTick()
      wanted.value = true
    },
  )
  return reactive({
    query: shallowRef(query),
    /** The last answer, kept while the next is worked out so that tables hold their place and their focus. */
    shown: computed<typeof query.result>((before) => query.result ?? before ?? null),
  })
}
