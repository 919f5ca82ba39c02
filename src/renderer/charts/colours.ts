import { usePreferredDark } from '@vueuse/core'
import { color } from 'chart.js/helpers'
import { shallowRef, watch, type InjectionKey, type Ref } from 'vue'

/** A canvas cannot use CSS variables, so their values are read out. */
function readColours() {
  const style = getComputedStyle(document.documentElement)
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim()
  return {
    text: token('text'),
    muted: token('text-muted'),
    grid: token('border'),
    surface: token('surface'),
    accent: token('accent'),
    neutral: token('series-muted'),
    unadvertised: token('series-3'),
    loss: token('danger'),
    caution: token('warning'),
    gain: token('good'),
    series: [1, 2, 3, 4].map((number) => token(`series-${number}`)),
  }
}

export type Colours = ReturnType<typeof readColours>

/** Provided as true by a report: charts are then sharp enough for paper, and have no buttons. */
export const ON_PAPER: InjectionKey<boolean> = Symbol('on paper')

export function useColours(): Readonly<Ref<Colours>> {
  const colours = shallowRef(readColours())
  watch(usePreferredDark(), () => (colours.value = readColours()))
  return colours
}

export const faint = (colour: string, strength = 0.2): string =>
  color(colour).alpha(strength).rgbString() ?? colour
