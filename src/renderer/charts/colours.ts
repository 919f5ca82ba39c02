import { usePreferredDark } from '@vueuse/core'
import { computed, inject, type ComputedRef, type InjectionKey } from 'vue'

const LIGHT = {
  text: '#1c2430',
  muted: '#5b6675',
  grid: '#e3e7ec',
  surface: '#ffffff',
  accent: '#1f5fbf',
  neutral: '#8a95a3',
  loss: '#c0362c',
  caution: '#b36a00',
  gain: '#1d7a4c',
}

export type Colours = typeof LIGHT

const DARK: Colours = {
  text: '#e4e9f0',
  muted: '#9aa6b5',
  grid: '#2e3744',
  surface: '#1a2029',
  accent: '#6ea8fe',
  neutral: '#7c8898',
  loss: '#f2837a',
  caution: '#e5a94e',
  gain: '#5cc791',
}

/** Provided as true by a report: charts are then light, sharp enough for paper, and have no buttons. */
export const ON_PAPER: InjectionKey<boolean> = Symbol('on paper')

export function useColours(): ComputedRef<Colours> {
  const onPaper = inject(ON_PAPER, false)
  const dark = usePreferredDark()
  return computed(() => (dark.value && !onPaper ? DARK : LIGHT))
}

export const faint = (colour: string, strength = 0.2): string =>
  colour +
  Math.round(strength * 255)
    .toString(16)
    .padStart(2, '0')
