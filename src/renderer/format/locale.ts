import { computed, shallowRef } from 'vue'
import { regionOf, type FormatChoices } from '../../notation/region'

/** The system's language and country. */
export const locale = shallowRef('en-US')
export const chosenFormats = shallowRef<FormatChoices>({})
export const region = computed(() => regionOf(locale.value, chosenFormats.value))

export function setLocale(tag: string, chosen: FormatChoices = {}): void {
  locale.value = tag
  chosenFormats.value = chosen
}

/** Formatters are slow to build, and a grid formats thousands of cells. */
function cached<Options, Format>(
  part: 'numbers' | 'dates',
  build: (tag: string, options: Options) => Format,
): (options: Options) => Format {
  const formats = new Map<string, Format>()
  return (options) => {
    const tag = region.value[part]
    const key = tag + JSON.stringify(options)
    const format = formats.get(key) ?? build(tag, options)
    formats.set(key, format)
    return format
  }
}

export const numberFormat = cached(
  'numbers',
  (tag, options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(tag, { numberingSystem: 'latn', signDisplay: 'negative', ...options }),
)

export const dateFormat = cached(
  'dates',
  (tag, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { numberingSystem: 'latn', calendar: 'gregory', ...options }),
)
