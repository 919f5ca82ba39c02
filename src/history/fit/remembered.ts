/** Memoises a function of one small, plain value. */
export function remembered<Key, Value, Rest extends unknown[]>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new Map<string, { value: Value }>()
  return (key, ...rest) => {
    const text = JSON.stringify(key)
    const entry = known.get(text) ?? { value: compute(key, ...rest) }
    known.set(text, entry)
    return entry.value
  }
}
