export function getOrAdd<K, V>(
  map: { get(key: K): V | undefined; has(key: K): boolean; set(key: K, value: V): unknown },
  key: K,
  create: () => NoInfer<V>,
): V {
  const known = map.get(key)
  if (known !== undefined || map.has(key)) return known as V
  const value = create()
  map.set(key, value)
  return value
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

export function toList<T>(value: T | readonly T[] | undefined): T[] {
  if (value === undefined) return []
  return Array.isArray(value) ? [...value] : [value as T]
}

/** Gives the first item with the highest score. */
export function bestBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: { item: T; score: number } | undefined
  for (const item of items) {
    const candidate = { item, score: score(item) }
    if (!best || candidate.score > best.score) best = candidate
  }
  return best?.item
}

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined
  return () => {
    result ??= { value: compute() }
    return result.value
  }
}

/** Makes a map of a table whose keys may each list several names, with spaces between them. */
export function expandKeys<T>(table: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(table).flatMap(([keys, value]) => keys.split(' ').map((key) => [key, value])))
}
