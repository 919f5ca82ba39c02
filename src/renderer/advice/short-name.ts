import { labelOf } from '../../portfolio/label'

/** A name cut to fit in a sentence or on paper, where there is no tooltip or scrolling to fall back on. */
export function shortName(item: { id: string; name?: string }, most = 40): string {
  const letters = [...labelOf(item)]
  return letters.length > most
    ? `${letters
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : letters.join('')
}
