// The places in the code that may give facts about a value. A query about the value skips all other code.

import { type Element, expressionIn, isClassLike, isFunctionLike, isVariable, ofKind, targetOfWrite } from "../../ast"
import { countBefore } from "../../util/lists"
import type { Range } from "../../util/ranges"
import { mayBeNull } from "../inference/nullability"
import { definitionOf } from "../names/definitions"
import { importsInForce } from "../names/files"
import { selfType, type Type } from "../types/type"
import { receiverType } from "../types/written"
import { copiedName, startsWithoutFacts, usesOfName } from "./uses"
import { isReceiver, startsWith, type Value, valueOf } from "./values"
import { bodyAround, within, wordsAt } from "./words"

const isBinder = ofKind("Block", "LambdaExpression", "CatchClause", "ForStatement", "WhenExpression", "Script")

/** The scope of the declaration `root`. It is at most the body around `use`, since no smart cast comes from outside. */
export function lexicalScopeOf(root: Element, use: Element): Element {
  const body = bodyAround(use)
  if (!body.contains(root)) return body
  const scope = root.closest(outer => isBinder(outer) || isFunctionLike(outer) || isClassLike(outer))
  if (!scope || !scope.contains(use) || !body.contains(scope)) return body
  // The condition of a `do` loop sees the variables of its body.
  return scope.parent?.kind === "DoWhileStatement" ? scope.parent : scope
}

/** How far a chain of variables is followed, each of which stores the one before it or a test of that. */
export const MaxLinks = 8

/** If a variable has more copies than this, they are not followed from one another, which would take quadratic time. */
const MaxCopies = 64

/** `names` and those that `linked` leads to from them. */
function namesLinkedTo(names: readonly string[], linked: (name: string) => Iterable<string>): Set<string> {
  const distances = new Map(names.map(name => [name, 0]))
  for (const [each, distance] of distances) {
    if (distance === MaxLinks) break
    for (const next of linked(each)) if (!distances.has(next)) distances.set(next, distance + 1)
  }
  return new Set(distances.keys())
}

function typeOfReceiver(owner: Element): Type | null | undefined {
  if (isClassLike(owner)) return selfType(definitionOf(owner))
  return owner.kind === "LambdaExpression" ? owner.source.program.inference.lambdaReceiver(owner) : receiverType(owner)
}

/**
 * Whether a call may smart-cast its implicit receiver by a contract: if the receiver is nullable or sealed, or the file
 * writes contracts of its own.
 */
function mayBeSubjectOfContract(owner: Element): boolean {
  const type = typeOfReceiver(owner)
  if (!type) return false
  const isSealed = type.kind === "class" && type.definition.element.has("sealed")
  return mayBeNull(type) || isSealed || importsInForce(owner.source).some(({ path }) => path[1] === "contracts")
}

/** The names by which code may mention a value. A cast may name an object by a type alias: Alias as Shape */
function namesOf(value: Value, scope: Element): string[] {
  const { root, path } = value
  if (!isReceiver(value) || root.kind !== "ObjectDeclaration") return path.slice(-1)
  const casts = [...wordsAt(scope, "as"), ...wordsAt(scope, "as?")]
  return ["this", definitionOf(root).name, ...casts.flatMap(({ parent }) => copiedName(expressionIn(parent)) ?? [])]
}

const positionOf = ({ from }: Range): number => from

function lastBefore(sorted: readonly Element[], pos: number): Element | undefined {
  const count = countBefore(sorted, pos, positionOf)
  return count ? sorted[count - 1] : undefined
}

const inOrder = (lists: (readonly Element[])[]): readonly Element[] =>
  lists.length === 1 ? lists[0] : lists.flat().sort((a, b) => a.from - b.from)

export class Mentions {
  private readonly words: readonly Element[]
  /** The writes to anything with one of the value's names. `isChangedBy` resolves them when that is needed. */
  readonly namesakeWrites: readonly Element[]

  /** Whether every call counts as a mention, since it may test the implicit receiver: isNullOrEmpty() */
  private readonly areEverywhere: boolean

  /** Whether the mentions of a variable with too many copies are left out. */
  readonly areIncomplete: boolean

  constructor(
    readonly scope: Element,
    readonly value: Value,
  ) {
    this.areEverywhere = isReceiver(value) && mayBeSubjectOfContract(value.root)
    const own = [...new Set(value.path.filter((name, index) => name !== "this" || index === value.path.length - 1))]
    const names = namesOf(value, scope)
    const isFollowed = (name: string): boolean =>
      names.includes(name) || usesOfName(scope, name).linked.length <= MaxCopies
    const linked = [...namesLinkedTo(names, name => (isFollowed(name) ? usesOfName(scope, name).linked : []))]
    this.areIncomplete = !linked.every(isFollowed)
    this.words = inOrder(
      [...new Set([...own, ...linked.filter(isFollowed)])].map(name => usesOfName(scope, name).relevant),
    )
    this.namesakeWrites = inOrder(own.map(name => usesOfName(scope, name).writes))
  }

  /** Whether a mention before `pos` may give facts. The variable's own plain declaration gives none. */
  precede(pos: number): boolean {
    const [first, second] = this.words
    const isBare = first?.parent === this.value.root && isVariable(first.parent) && startsWithoutFacts(first.parent)
    return this.areEverywhere || (isBare ? second : first)?.from < pos
  }

  areIn({ from, to }: Range): boolean {
    return this.areEverywhere || this.lastStartBefore(to) >= from
  }

  /** Whether the name that the value starts from occurs anywhere in an element. */
  isNamedIn(element: Element): boolean {
    return wordsAt(element, this.value.path[0]).length > 0
  }

  /** The last child of `parent` before `end` that has a mention. */
  lastPartOf(parent: Element, end: number): Element | undefined {
    if (this.areEverywhere) return lastBefore(parent.children, end)
    const pos = this.lastStartBefore(end)
    return pos >= parent.from ? parent.childAt(pos) : undefined
  }

  /** Whether a write replaces the value, or one that it is a property of. */
  isChangedBy(write: Element): boolean {
    return startsWith(this.value, valueOf(targetOfWrite(write)))
  }

  writesIn(range: Range): Element[] {
    return within(this.namesakeWrites, range, positionOf).filter(write => this.isChangedBy(write))
  }

  isWrittenIn(range: Range, counts: (write: Element) => boolean = () => true): boolean {
    return within(this.namesakeWrites, range, positionOf).some(write => counts(write) && this.isChangedBy(write))
  }

  private lastStartBefore(pos: number): number {
    return lastBefore(this.words, pos)?.from ?? -1
  }
}
