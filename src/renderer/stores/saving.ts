import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { CommandInput } from '../../ipc/commands'
import { call } from '../bridge'
import { messageOf } from '../components/toasts'

type PendingSave = CommandInput<'portfolios.save'>

/** Writes edits in order. What cannot be written waits, and is tried again with the next edit. */
export const useSavingStore = defineStore('saving', () => {
  const state = ref<'saved' | 'saving' | 'failed'>('saved')
  const failure = ref('')
  const waiting: PendingSave[] = []
  let writing: PendingSave | undefined
  let running: Promise<void> | undefined

  async function drain(): Promise<void> {
    state.value = 'saving'
    try {
      while ((writing = waiting[0])) {
        await call('portfolios.save', writing)
        waiting.shift()
      }
      failure.value = ''
      state.value = 'saved'
    } catch (error) {
      failure.value = messageOf(error)
      state.value = 'failed'
    }
    writing = running = undefined
  }

  /** Resolves to whether every edit is now committed. */
  async function flush(): Promise<boolean> {
    if (waiting.length) await (running ??= drain())
    return !waiting.length
  }

  function save(next: PendingSave): void {
    const last = waiting.at(-1)
    if (last && last !== writing && last.id === next.id && !next.keepAs) last.portfolio = next.portfolio
    else waiting.push(next)
    void flush()
  }

  /** The newest edit that is not yet committed, of one portfolio or of any. */
  const unsaved = (id?: number) => waiting.findLast((entry) => entry.id === (id ?? entry.id))?.portfolio

  return { state, failure, save, flush, unsaved }
})
