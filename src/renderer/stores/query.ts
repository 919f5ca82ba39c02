import { computed, shallowRef, watch } from 'vue'
import type { CommandInput, CommandName, CommandOutput } from '../../ipc/commands'
import { call, CallError } from '../bridge'
import { messageOf } from '../components/toasts'

type QueryStatus = 'idle' | 'working' | 'ready' | 'cancelled' | 'failed'

export interface QueryState {
  readonly status: QueryStatus
  /** The share of the work that is done. */
  readonly progress: number
  readonly error: string | null
  cancel(): void
  retry(): void
}

export interface Query<Output> extends QueryState {
  /** The answer for the input as it is now, or `null`: never one for an earlier input. */
  readonly result: Output | null
}

interface Ending<Output> {
  input: object
  status: QueryStatus
  result?: Output
  error?: string
}

const sameFields = (a: object, b: object): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  Object.entries(a).every(([key, value]) => value === Reflect.get(b, key))

/**
 * Keeps the answer to a command up to date with its input. A new input cancels the work on the old one.
 * Nothing is asked while `input` gives `null` or `wanted` gives false; an answer already in is kept.
 */
export function useQuery<Name extends CommandName>(
  name: Name,
  input: () => (CommandInput<Name> & object) | null,
  wanted: () => boolean = () => true,
): Query<CommandOutput<Name>> {
  const current = computed<ReturnType<typeof input>>((before) => {
    const now = input()
    return now && before && sameFields(now, before) ? before : now
  })
  const lastEnding = shallowRef<Ending<CommandOutput<Name>>>()
  const ending = computed(() => (lastEnding.value?.input === current.value ? lastEnding.value : undefined))
  const running = computed(() => (!ending.value && wanted() ? current.value : null))
  const progress = shallowRef(0)

  watch(
    running,
    async (input, _before, onCleanup) => {
      progress.value = 0
      if (!input) return
      const controller = new AbortController()
      const { signal } = controller
      onCleanup(() => controller.abort())
      const onProgress = (done: number) => {
        if (!signal.aborted) progress.value = done
      }
      try {
        const result = await call(name, input, { signal, onProgress })
        if (!signal.aborted) lastEnding.value = { input, status: 'ready', result }
      } catch (error) {
        if (signal.aborted) return
        lastEnding.value =
          error instanceof CallError && error.kind === 'cancelled'
            ? { input, status: 'cancelled' }
            : { input, status: 'failed', error: messageOf(error) }
      }
    },
    { immediate: true },
  )

  return {
    get result() {
      return ending.value?.result ?? null
    },
    get status(): QueryStatus {
      return ending.value?.status ?? (running.value ? 'working' : 'idle')
    },
    get progress() {
      return progress.value
    },
    get error() {
      return ending.value?.error ?? null
    },
    cancel() {
      if (running.value) lastEnding.value = { input: running.value, status: 'cancelled' }
    },
    retry() {
      lastEnding.value = undefined
    },
  }
}
