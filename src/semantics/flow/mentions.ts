// Where the code may say something about a value. The flow analysis skips all else.

import { type Element, ofKind } from "../model/element"
import { append, cached } from "../model/memo"
import { isClassLike, isMemberList, isVariable, unwrap } from "../model/parts"
import { originOf, type Value } from "./values"

/** Whether the code inside may run at another time than the code around it. */
export const isDeferred = ofKind(
  "LambdaExpression",
  "AnonymousFunction",
  "FunctionDeclaration",
  "ObjectExpression",
  "ClassDeclaration",
)

const words = /[\p{L}\p{N}_]+/gu

/** Where each word stands in a region, be it in code or not. */
const wordsIn = cached((region: Element): Map<string, number[]> => {
  const positions = new Map<string, number[]>()
  for (const { 0: word, index } of region.text.matchAll(words)) append(positions, word, region.from + index)
  return positions
})

export class Mentions {
  readonly positions: number[]
  /** The assignments that replace the value, or the variable that it starts from. */
  readonly assignments: Element[] = []
  /** Those, and the increments and decrements, in order. */
  readonly writes: Element[] = []
  /** Whether a `var` holds a copy of it, or it is one that was copied. */
  hasMutableCopy = false

  /** With `everyWord`, any name counts, since a call may be on an implicit receiver: isNullOrEmpty() */
  constructor(
    private readonly region: Element,
    private readonly value: Value,
    everyWord: boolean,
  ) {
    const origin = originOf(value)
    const names = new Set([value.path.at(-1) ?? "", origin.path.at(-1) ?? ""])
    if (value.isMutable) names.add(value.path[0])
    this.hasMutableCopy = origin !== value && !!(origin.isMutable || value.isMutable)
    // This also takes the names that it adds on the way, for a copy of a copy.
    for (const name of names) {
      for (const pos of this.search([name])) this.examine(region.innermostAt(pos), names)
    }
    this.positions = everyWord ? this.search(wordsIn(region).keys()) : this.search(names)
  }

  /** The position of the last mention before `pos`, or -1. */
  lastBefore(pos: number): number {
    let low = 0
    for (let high = this.positions.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.positions[middle] < pos) low = middle + 1
      else high = middle
    }
    return this.positions[low - 1] ?? -1
  }

  areIn(element: Element): boolean {
    return this.lastBefore(element.to) >= element.from
  }

  isAssignedIn(element: Element | undefined): boolean {
    return this.assignments.some(assignment => element?.contains(assignment))
  }

  /** A name in backticks is found by its first word. */
  private search(names: Iterable<string>): number[] {
    const positions = [...names].flatMap(name => wordsIn(this.region).get(name.match(words)?.[0] ?? "") ?? [])
    return positions.sort((a, b) => a - b)
  }

  /** Notes an assignment, and adds the name of a variable that may stand for a test: val isText = a is String */
  private examine(name: Element, names: Set<string>): void {
    const holder = name.closest(outer => outer !== name && (!outer.is("Expression") || outer.child("ArithOp")))
    const variable = holder && isVariable(holder) && holder.child("VariableDefinition")
    if (variable && variable !== name) {
      names.add(variable.name)
      if (holder.child("var")) this.hasMutableCopy = true
    }
    const operation = name.parent?.closest(outer => outer.kind !== "ParenthesizedExpression")
    const isWrite = operation?.kind === "AssignmentExpression" || operation?.child("UpdateOp")
    const isTarget = operation && isWrite && unwrap(operation.operands[0]) === name
    if (!isTarget || !this.value.isMutable || name.name !== this.value.path[0]) return
    this.writes.push(operation)
    if (!operation.child("UpdateOp")) this.assignments.push(operation)
  }
}

/** The stretch of code in which what is learnt at one place carries over to `element`. */
export function flowRegionOf(element: Element): Element {
  const path: Element[] = []
  for (let outer: Element | null = element; outer; outer = outer.parent) path.push(outer)
  let region = element.source.root
  for (const outer of path.reverse().slice(1)) {
    if (outer.kind === "FunctionDeclaration") return outer
    if (isClassLike(outer) && outer.is("Declaration")) region = outer
    else if (!isMemberList(outer)) {
      return path.find(({ kind, parent }) => kind === "Accessor" && parent === outer) ?? region
    }
  }
  return region
}
