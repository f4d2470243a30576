// Whether the value that a local variable is given is ever read: var a = 1; a = 2; println(a)

import {
  cached,
  declaredNameOf,
  delegateOf,
  type Element,
  isAssigned,
  isClosure,
  isMemberList,
  isPlainAssignment,
  writeTo,
} from "../../ast"
import { selectionOf } from "../calls/selection"
import { Fit } from "../unsure"
import { replacesValue } from "./assignments"
import { lexicalScopeOf, Mentions } from "./mentions"
import { before, type FlowNode } from "./nodes"
import { reaches } from "./reachability"
import { predecessorsFor } from "./trace"
import { valueOf } from "./values"
import { wordsAt } from "./words"

/** A variable that is named more often than this is not followed, since each name has to be resolved. */
const MaxUses = 200

/** The nodes that control may come from, round a loop too. */
function livePredecessors(mentions: Mentions, node: FlowNode): readonly FlowNode[] {
  if (node.kind === "head") return [node.from, ...node.backEdges]
  const paths = predecessorsFor(mentions, node)
  const live = node.kind === "junction" ? paths.filter(path => reaches(node.element, path) !== Fit.No) : []
  // For the compiler, a read in dead code counts too.
  return live.length ? live : paths
}

/** Walks back from each read to the stores that it may see, and gives the other stores. */
function unreadAmong(stores: ReadonlySet<Element>, reads: readonly Element[], mentions: Mentions): Set<Element> {
  const unread = new Set(stores)
  const reached = new Set<FlowNode>(reads.map(before))
  for (const node of reached) {
    if (!unread.size) break
    if (node.kind === "step" && stores.has(node.element)) unread.delete(node.element)
    else for (const previous of livePredecessors(mentions, node)) reached.add(previous)
  }
  return unread
}

/** Whether a name is in a lambda, a function or a class inside the scope of a variable, and so may run at any time. */
function isCaptured(name: Element, variable: Element): boolean {
  return !name.closest(outer => isClosure(outer) || isMemberList(outer) || outer.contains(variable))?.contains(variable)
}

/** Whether it is sure that a write stores a value. `a += b` may call a `plusAssign` that is not at hand. */
function isStore(write: Element): boolean {
  return isPlainAssignment(write) || (selectionOf(write).attempts.length > 0 && replacesValue(write))
}

/** The writes to a local variable whose value is certainly never read, with its declaration if that is such a one. */
export const unreadStoresOf = cached((variable: Element): ReadonlySet<Element> => {
  const scope = lexicalScopeOf(variable, variable)
  const words = wordsAt(scope, declaredNameOf(variable)?.name ?? "")
  const names = words.filter(({ kind, from }) => from >= variable.to && kind === "VariableName")
  const value = names.length <= MaxUses && names.some(writeTo) && !delegateOf(variable) && valueOf(variable)
  if (!value || !scope.parent || names.some(name => isCaptured(name, variable))) return new Set()
  const mentions = new Mentions(scope, value)
  const stores = new Set([variable, ...mentions.writesIn(scope).filter(isStore)])
  const reads = names.filter(name => !isAssigned(name))
  return unreadAmong(stores, reads, mentions)
})
