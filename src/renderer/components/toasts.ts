import { shallowReactive } from 'vue'
import { CallError } from '../bridge'

interface Toast {
  id: number
  message: string
  tone?: 'danger'
  /** It takes the place of the last one on this topic. */
  topic?: string
  action?: { label: string; run: () => unknown }
}

const SHOWN_MS = 7000
const MOST_SHOWN = 3

export const toasts = shallowReactive<Toast[]>([])
let lastId = 0

export function dismissToast(id: number): void {
  const index = toasts.findIndex((shown) => shown.id === id)
  if (index >= 0) toasts.splice(index, 1)
}

/** A brief message on what just happened. A failure stays until it is dismissed. */
export function toast(message: string, options: Pick<Toast, 'tone' | 'topic' | 'action'> = {}): void {
  const id = ++lastId
  const others = toasts
    .filter((shown) => (shown.topic ?? shown.message) !== (options.topic ?? message))
    .slice(1 - MOST_SHOWN)
  toasts.splice(0, toasts.length, ...others, { id, message, ...options })
  if (!options.tone) setTimeout(() => dismissToast(id), SHOWN_MS)
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Shows anything thrown, unless it is that the user cancelled the work. */
export function toastError(error: unknown): void {
  if (!(error instanceof CallError && error.kind === 'cancelled')) toast(messageOf(error), { tone: 'danger' })
}
