const caches: Map<string, unknown>[] = []

/** Keeps the most recently used results, so that an edit recomputes only the tender that it changed. */
export function recentResults<Value>(size: number): (key: string, compute: () => Value) => Value {
  const results = new Map<string, Value>()
  caches.push(results)
  return (key, compute) => {
    const value = results.get(key) ?? compute()
    results.delete(key)
    results.set(key, value)
    if (results.size > size) results.delete(results.keys().next().value as string)
    return value
  }
}

export function forgetCurves(): void {
  for (const cache of caches) cache.clear()
}
