import type { FieldPath, Problem } from '../feedback/problem'

const NOUNS = new Map([
  ['tenders', 'tender'],
  ['crews', 'crew'],
  ['committed', 'job in hand'],
  ['unadvertised', 'stream'],
  ['synergies', 'synergy'],
])

/** Follows a path into data that may have any shape. */
export function valueAt(root: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value ? (value as Record<string, unknown>)[key] : undefined,
    root,
  )
}

const spell = (path: FieldPath): string =>
  path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at ? `.${key}` : key)).join('')

function placeOf(root: unknown, path: FieldPath): string {
  const [list, index, ...field] = path
  const noun = NOUNS.get(String(list))
  if (!noun || list === undefined || typeof index !== 'number') return spell(path)
  const id = valueAt(root, [list, index, 'id'])
  const name = valueAt(root, [list, index, 'name'])
  const known = typeof id === 'string' && id ? id.slice(0, 60) : `number ${index + 1}`
  const called = typeof name === 'string' && name && name !== id ? ` (${name.slice(0, 60)})` : ''
  return `${noun} ${known}${called}${field.length ? `, ${spell(field)}` : ''}`
}

export const problemAt = (root: unknown, path: FieldPath, cause: string): Problem => ({
  path,
  place: placeOf(root, path),
  cause,
})
