// Caches of what is worked out about elements. An answer is computed on demand, and once. It does not depend on the
// order of the queries: all answers in a cycle get their fallback, and a query that is nested too deeply is deferred
// and then run on its own.

import type { Element } from "./element"

/** The answers about one object form a linked list. They are few, so a map would only take more memory. */
export interface Answer {
  /** Undefined once the answer is withdrawn. */
  question: object | undefined
  readonly next: Answer | undefined
  value: unknown
  /** The number of the earliest unfinished query whose fallback went into the value. */
  dependsOn: number
}

/** An object that stores the answers about itself, such as an element or a definition. */
export interface Holder {
  answers: Answer | undefined
}

/** One call of a memoized function that is in progress. */
interface Query<T = unknown> {
  readonly compute: (element: Element) => T
  readonly element: Element
  readonly fallback: T
}

/** How deeply queries may nest. This stays well within a browser's call stack. */
const MaxDepth = 400

/** Queries are numbered as they start. An answer that depends on no unfinished query has this higher number. */
const Final = 2 ** 30 - 1

/** An answer that depends on a deferred query has this number, which is lower than any query's. */
const Deferred = 0

let depth = 0
let started = Deferred

/** The earliest unfinished query whose fallback has gone into the answer that is being computed. */
let dependsOn = Final

/** The innermost unfinished query, and the outermost one since the depth was last reset. */
let current: Query | undefined
let outermost: Query | undefined

const deferred = new Set<Query>()

/** Finished answers that depend on an unfinished query, and may have to be withdrawn. */
const provisional: { readonly answer: Answer; readonly fallback: unknown }[] = []

function find(question: object, first: Answer | undefined): Answer | undefined {
  let answer = first
  while (answer && answer.question !== question) answer = answer.next
  return answer
}

function add(question: object, holder: Holder, value: unknown, dependsOn: number): Answer {
  return (holder.answers = { question, value, dependsOn, next: holder.answers })
}

/** Whether the depth limit is reached. The current query is then deferred, unless it is the outermost. */
function isTooDeep(): boolean {
  if (depth < MaxDepth) return false
  if (current && current !== outermost) {
    deferred.add(current)
    dependsOn = Deferred
  }
  return true
}

/** Runs one step of a recursion, unless that has gone too deep. */
export function deeper<T>(fallback: T, compute: () => T): T {
  if (isTooDeep()) return fallback
  depth++
  try {
    return compute()
  } finally {
    depth--
  }
}

/** Runs a query. If it deferred others, runs those and then starts again, until none is deferred. */
function computeOutermost(query: Query): unknown {
  for (;;) {
    const start = provisional.length
    outermost = query
    dependsOn = Final
    const value = query.compute(query.element)
    if (!deferred.size) return value
    for (const { answer } of provisional.splice(start)) answer.question = undefined
    const deep = [...deferred]
    deferred.clear()
    for (const each of deep) {
      outermost = undefined
      if (!find(each.compute, each.element.answers)) evaluate(each)
    }
  }
}

function evaluate(query: Query): Answer {
  const { compute, element, fallback } = query
  if (!current) started = Deferred
  const number = ++started
  const answer = add(compute, element, fallback, number)
  const start = provisional.length
  const outer = { current, outermost, dependsOn, depth }
  current = query
  dependsOn = Final
  depth = outermost ? depth + 1 : 1
  try {
    answer.value = outermost ? compute(element) : computeOutermost(query)
  } finally {
    answer.dependsOn = dependsOn
    if (dependsOn !== Final) provisional.push({ answer, fallback })
    if (dependsOn === number) closeCycle(start)
    ;({ current, outermost, dependsOn, depth } = outer)
  }
  return answer
}

function closeCycle(start: number): void {
  for (const { answer, fallback } of provisional.splice(start)) {
    answer.value = fallback
    answer.dependsOn = Final
  }
}

/** Caches a recursive function. An answer that depends on itself is `fallback`, which must mean "unknown". */
export function memo<T>(fallback: T, compute: (element: Element) => T): (element: Element) => T {
  return element => {
    let answer = find(compute, element.answers)
    // The library's answers outlive the program, so they are never cut short.
    if (!answer && element.source.libraryPackage === undefined && isTooDeep()) return fallback
    answer ??= evaluate({ compute, element, fallback })
    if (answer.dependsOn < dependsOn) dependsOn = answer.dependsOn
    return answer.value as T
  }
}

/** Runs `compute`, and passes its result to `keep` unless it depends on the fallback of an unfinished query. */
export function keepIfFinal<K, T>(key: K, compute: (key: K) => T, keep: (key: K, value: T) => unknown): T {
  const outer = dependsOn
  dependsOn = Final
  try {
    const value = compute(key)
    if (dependsOn === Final) keep(key, value)
    return value
  } finally {
    dependsOn = Math.min(outer, dependsOn)
  }
}

/** Caches a function that does not call itself for the same key, except through a `memo`. */
export function cached<K extends Holder, T>(compute: (key: K) => T): (key: K) => T {
  const keep = (key: K, value: T): unknown => add(compute, key, value, Final)
  return key => {
    const answer = find(compute, key.answers)
    return answer ? (answer.value as T) : keepIfFinal(key, compute, keep)
  }
}

/** Like `cached`, for any object. It uses a `WeakMap`, which is slower for many short-lived keys. */
export function weaklyCached<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const answers = new WeakMap<K, T>()
  const keep = (key: K, value: T): unknown => answers.set(key, value)
  return key => answers.get(key) ?? keepIfFinal(key, compute, keep)
}

/** Caches a lookup for each name. A call without a name asks for all names, and is not cached. */
export function byName<K extends Holder, T>(compute: (key: K, name?: string) => T): (key: K, name?: string) => T {
  const tableOf = cached<K, Map<string, T>>(() => new Map())
  const evaluate = (key: K, name: string): T =>
    keepIfFinal(
      key,
      () => compute(key, name),
      (_, value) => tableOf(key).set(name, value),
    )
  return (key, name) => (name === undefined ? compute(key) : (tableOf(key).get(name) ?? evaluate(key, name)))
}
