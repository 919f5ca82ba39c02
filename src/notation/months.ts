/** English, German, French, Spanish and Dutch, without accents. Any start of three letters or more names the month. */
const MONTHS = [
  'january januar janvier enero januari janner',
  'february februar fevrier febrero februari',
  'march marz maerz mrz mars marzo maart mrt',
  'april avril abril',
  'may mai mayo mei',
  'june juni juin junio',
  'july juli juillet julio',
  'august aout agosto augustus',
  'september septembre septiembre',
  'october oktober octobre octubre',
  'november novembre noviembre',
  'december dezember decembre diciembre',
].map((names) => names.split(' '))

const namesByLanguage = new Map<string, Map<string, number>>()

/** Long and short, alone and as they are inflected in a date. */
function namesIn(language: string): Map<string, number> {
  const known = namesByLanguage.get(language)
  if (known) return known
  const names = new Map<string, number>()
  for (const month of ['long', 'short'] as const) {
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, day, calendar: 'gregory' })
      for (let number = 1; number <= 12; number++) {
        const name = format.formatToParts(new Date(2027, number - 1, 15)).find(({ type }) => type === 'month')
        const word = /[\p{L}\p{M}]+(?=\.?$)/u.exec(name?.value ?? '')?.[0]
        if (word && !/\d/.test(name?.value ?? '')) names.set(word.toLowerCase(), number)
      }
    }
  }
  namesByLanguage.set(language, names)
  return names
}

/** From 1 to 12. The user's own `language`, where it is known, comes first. */
export function monthOf(word: string, language?: string): number | undefined {
  const own = language ? namesIn(language).get(word.toLowerCase()) : undefined
  if (own) return own
  const start = word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z]/g, '')
  if (start.length < 3) return undefined
  const months = MONTHS.flatMap((names, at) => (names.some((name) => name.startsWith(start)) ? [at + 1] : []))
  return months.length === 1 ? months[0] : undefined
}
