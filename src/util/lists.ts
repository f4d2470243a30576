export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}

/** How many of the sorted items start before `pos`. */
export function countBefore<T>(items: readonly T[], pos: number, positionOf: (item: T) => number): number {
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1
    if (positionOf(items[middle]) < pos) low = middle + 1
    else high = middle
  }
  return low
}

/** The items with commas between them, or nothing if there are none. */
export function listed(open: string, items: readonly string[], close = ""): string {
  return items.length ? open + items.join(", ") + close : ""
}

const empty: readonly never[] = []

/**
 * The same items, for a list that is kept for every name of a file. A list that has grown reserves room for more, and
 * its copy does not. This saves a tenth of the heap in the benchmark.
 */
export function compacted<T>(items: readonly T[]): readonly T[] {
  return items.length ? items.slice() : empty
}
