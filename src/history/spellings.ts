import { distance } from 'fastest-levenshtein'

const LEGAL_WORDS = new Set(
  'the and inc incorporated llc llp lp ltd limited plc pty co company corp corporation gmbh ag kg sa sarl sas srl spa bv nv ab as oy'.split(
    ' ',
  ),
)
const SHORT_FORMS = new Map([
  ['const', 'construction'],
  ['constr', 'construction'],
  ['contr', 'contracting'],
  ['bros', 'brothers'],
  ['excav', 'excavating'],
  ['exc', 'excavating'],
])
/** Each name is compared with this many that follow it in sorted order, so the work grows with the list and not its square. */
const NEIGHBOURS = 6
/** Fewer letters than this, such as initials, open too many names. */
const LEAST_OPENING_LETTERS = 4

function wordsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .replace(/[\p{M}.'’]/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
  const words = plain.split(/[^\p{L}\p{N}]+/u).filter(Boolean)
  const distinctive = words.filter((word, at) => !LEGAL_WORDS.has(word) || (at === 0 && word !== 'the'))
  return distinctive.map((word) => SHORT_FORMS.get(word) ?? word)
}

/** Whether two names differ by one typing error, in a long word. In initials or numbers, one character marks another firm. */
function oneTypoApart(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false
  const differing = a.flatMap((word, at) => (word === b[at] ? [] : [[word, b[at]]]))
  if (differing.length !== 1) return false
  const [[first, second]] = differing
  const swapped = [...first].sort().join() === [...second].sort().join()
  const long = Math.max(first.length, second.length) >= 6 && !/\d/.test(first + second)
  return long && distance(first, second) <= (swapped ? 2 : 1)
}

/** The same for names that differ only in case, accents, punctuation, usual short forms and words such as "Inc". */
export const firmKey = (name: string): string => wordsOf(name).join('')

/** One typing error apart, or one is the other's opening words, as "Ajax Paving" is of "Ajax Paving Industries". */
export function mayBeTheSameFirm(a: string, b: string): boolean {
  const [shorter, longer] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length)
  const opens =
    shorter.join('').length >= LEAST_OPENING_LETTERS && shorter.every((word, at) => word === longer[at])
  return opens || oneTypoApart(shorter, longer)
}

/** Pairs of names that may be one firm, each in the order given. Only ever a suggestion. */
export function likelySameBidders(names: string[]): [string, string][] {
  const entries = names
    .map((name, at) => ({ name, at, words: wordsOf(name) }))
    .filter(({ words }) => words.length)
  const pairs = new Map<string, [number, number]>()
  // Sorted backwards too, so that a typing error in the first letters still brings two names together.
  for (const backwards of [false, true]) {
    const sorted = entries
      .map((entry) => ({ ...entry, text: entry.words.join('') }))
      .map((entry) => (backwards ? { ...entry, text: [...entry.text].reverse().join('') } : entry))
      .sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)))
    for (const [i, a] of sorted.entries()) {
      for (const b of sorted.slice(i + 1, i + 1 + NEIGHBOURS)) {
        if (a.text !== b.text && !oneTypoApart(a.words, b.words)) continue
        const pair: [number, number] = a.at < b.at ? [a.at, b.at] : [b.at, a.at]
        pairs.set(pair.join(), pair)
      }
    }
  }
  return [...pairs.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(([a, b]) => [names[a], names[b]])
}
