// Answers are worked out when asked for, and once. They do not depend on the order in which they are asked for:
// every answer in a cycle is its fallback, and a question that lies too deep is put off and then asked on its own.

import type { Element } from "../../ast"

/** A holder's answers form a list, which takes less room than a map and is as quick for the few that there are. */
export interface Answer {
  /** Undefined once the answer is withdrawn. */
  question: object | undefined
  readonly next: Answer | undefined
  value: unknown
  /** The number of the earliest unfinished question that the value rests on. */
  restsOn: number
}

/** What keeps the answers about itself, as an element or a definition does. */
export interface Holder {
  answers: Answer | undefined
}

/** A question while it is being worked on. */
interface Inquiry<T = unknown> {
  readonly compute: (element: Element) => T
  readonly element: Element
  readonly fallback: T
}

/** How many answers may wait for one another. This keeps well within a browser's call stack. */
const MaxDepth = 400

/** Questions are numbered as they are asked. An answer that rests on no unfinished one has a number after them all. */
const Firm = 2 ** 30 - 1

/** One that rests on a question which was put off has a number before them all. */
const PutOff = 0

let depth = 0
let asked = PutOff

/** The earliest unfinished question whose fallback has gone into the answer that is being worked out. */
let restsOn = Firm

/** The innermost unfinished question, and the outermost one since the depth was last zero. */
let current: Inquiry | undefined
let outermost: Inquiry | undefined

const putOff = new Set<Inquiry>()

/** Finished answers that rest on an unfinished one. */
const provisional: { readonly answer: Answer; readonly fallback: unknown }[] = []

function find(question: object, first: Answer | undefined): Answer | undefined {
  let answer = first
  while (answer && answer.question !== question) answer = answer.next
  return answer
}

function add(question: object, holder: Holder, value: unknown, restsOn: number): Answer {
  return (holder.answers = { question, value, restsOn, next: holder.answers })
}

/** Whether there is no room for another step. The question at hand is then put off, if that would make room. */
function isTooDeep(): boolean {
  if (depth < MaxDepth) return false
  if (current && current !== outermost) {
    putOff.add(current)
    restsOn = PutOff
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

/** Answers the questions that lay too deep for an inquiry, and begins again, until there are none. */
function computeOutermost(inquiry: Inquiry): unknown {
  for (;;) {
    const start = provisional.length
    outermost = inquiry
    restsOn = Firm
    const value = inquiry.compute(inquiry.element)
    if (!putOff.size) return value
    for (const { answer } of provisional.splice(start)) answer.question = undefined
    const deep = [...putOff]
    putOff.clear()
    for (const each of deep) {
      outermost = undefined
      if (!find(each.compute, each.element.answers)) work(each)
    }
  }
}

function work(inquiry: Inquiry): Answer {
  const { compute, element, fallback } = inquiry
  if (!current) asked = PutOff
  const number = ++asked
  const answer = add(compute, element, fallback, number)
  const start = provisional.length
  const outer = { current, outermost, restsOn, depth }
  current = inquiry
  restsOn = Firm
  depth = outermost ? depth + 1 : 1
  try {
    answer.value = outermost ? compute(element) : computeOutermost(inquiry)
  } finally {
    answer.restsOn = restsOn
    if (restsOn !== Firm) provisional.push({ answer, fallback })
    if (restsOn === number) closeCycle(start)
    ;({ current, outermost, restsOn, depth } = outer)
  }
  return answer
}

function closeCycle(start: number): void {
  for (const { answer, fallback } of provisional.splice(start)) {
    answer.value = fallback
    answer.restsOn = Firm
  }
}

/** Remembers a recursive function. It gives `fallback`, which must mean "unknown", where that depends on itself. */
export function memo<T>(fallback: T, compute: (element: Element) => T): (element: Element) => T {
  return element => {
    let answer = find(compute, element.answers)
    // The library's answers outlive the program, so they are never cut short.
    if (!answer && element.source.libraryPackage === undefined && isTooDeep()) return fallback
    answer ??= work({ compute, element, fallback })
    if (answer.restsOn < restsOn) restsOn = answer.restsOn
    return answer.value as T
  }
}

/** Runs `compute`, and hands its result to `keep` unless that rests on the fallback of an unfinished answer. */
export function keptIfFirm<K, T>(key: K, compute: (key: K) => T, keep: (key: K, value: T) => unknown): T {
  const outer = restsOn
  restsOn = Firm
  try {
    const value = compute(key)
    if (restsOn === Firm) keep(key, value)
    return value
  } finally {
    restsOn = Math.min(outer, restsOn)
  }
}

/** Remembers a function that does not lead back to itself, unless by way of a `memo`. */
export function cached<K extends Holder, T>(compute: (key: K) => T): (key: K) => T {
  const keep = (key: K, value: T): unknown => add(compute, key, value, Firm)
  return key => {
    const answer = find(compute, key.answers)
    return answer ? (answer.value as T) : keptIfFirm(key, compute, keep)
  }
}

/** The same for any object. It is slower, above all where the objects are many and short-lived. */
export function weaklyCached<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const answers = new WeakMap<K, T>()
  const keep = (key: K, value: T): unknown => answers.set(key, value)
  return key => answers.get(key) ?? keptIfFirm(key, compute, keep)
}

/** Remembers the answer for each name. That for all names is not kept. */
export function byName<K extends Holder, T>(compute: (key: K, name?: string) => T): (key: K, name?: string) => T {
  const tableOf = cached<K, Map<string, T>>(() => new Map())
  const work = (key: K, name: string): T =>
    keptIfFirm(
      key,
      () => compute(key, name),
      (_, value) => tableOf(key).set(name, value),
    )
  return (key, name) => (name === undefined ? compute(key) : (tableOf(key).get(name) ?? work(key, name)))
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}
