import { shallowRef } from 'vue'

/** The system's regional format. */
export const locale = shallowRef('en-US')

export function setLocale(tag: string): void {
  locale.value = tag
}

/** Formatters are slow to build, and a grid formats thousands of cells. */
function cached<Options, Format>(build: (options: Options) => Format): (options: Options) => Format {
  const formats = new Map<string, Format>()
  return (options) => {
    const key = locale.value + JSON.stringify(options)
    const format = formats.get(key) ?? build(options)
    formats.set(key, format)
    return format
  }
}

export const numberFormat = cached(
  (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale.value, { numberingSystem: 'latn', signDisplay: 'negative', ...options }),
)

export const dateFormat = cached(
  (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale.value, { numberingSystem: 'latn', calendar: 'gregory', ...options }),
)
