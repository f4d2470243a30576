// Answers are worked out when asked for, and once. Cycles and long chains end in a fallback.

import type { Element } from "./element"

/** How many answers may wait for one another. This keeps well within a browser's call stack. */
const MaxDepth = 400

let depth = 0

/** Runs one step of a recursion, unless that has gone too deep. */
export function deeper<T>(fallback: T, compute: () => T): T {
  if (depth >= MaxDepth) return fallback
  depth++
  try {
    return compute()
  } finally {
    depth--
  }
}

/** Remembers a function that does not lead back to itself. */
export function cached<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const answers = new WeakMap<K, T>()
  return key => {
    let answer = answers.get(key)
    if (answer === undefined) answers.set(key, (answer = compute(key)))
    return answer
  }
}

/** Remembers a recursive function. It gives `fallback` for an answer that depends on itself, or lies too deep. */
export function memo<T>(fallback: T, compute: (element: Element) => T): (element: Element) => T {
  return element => {
    const answers = (element.answers ??= new Map<object, unknown>())
    if (answers.has(compute)) return answers.get(compute) as T
    // The library's answers outlive this question, so they must not depend on how deep it was asked.
    const isShared = element.source.libraryPackage !== undefined
    if (depth >= MaxDepth && !isShared) return fallback
    answers.set(compute, fallback)
    const answer = isShared ? compute(element) : deeper(fallback, () => compute(element))
    answers.set(compute, answer)
    return answer
  }
}

/** Remembers the answer for each name. That for all names is not kept. */
export function byName<K extends object, T>(compute: (key: K, name?: string) => T): (key: K, name?: string) => T {
  const tableOf = cached<K, Map<string, T>>(() => new Map())
  return (key, name) => {
    if (name === undefined) return compute(key)
    const table = tableOf(key)
    if (!table.has(name)) table.set(name, compute(key, name))
    return table.get(name) as T
  }
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}
