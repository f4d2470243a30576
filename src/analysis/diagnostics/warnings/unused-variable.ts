// A local variable, an entry of a destructuring or a lambda's parameter that nothing uses.

import {
  blockOf,
  declarationOf,
  delegateOf,
  destructuredName,
  type Element,
  initializerOf,
  isAssigned,
  isLambda,
  isLoop,
  parameterOwnerOf,
  tokenOf,
  wrapped,
} from "../../../ast"
import { editPhrases, mayHaveEffect, removeItem } from "../../../edits"
import { type Fix, remove, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { builtinName, definitionOf, impliedSitesOf, wordsAt } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { unused } from "./faded"
import { isDiscarded, runsSameAsStatement } from "./statements"

const code = "unused-variable"

const say = {
  Unused: "'$1' is never used",
  NeverRead: "'$1' is assigned, but never read",
  KeepValue: "Remove '$1', and keep what its value does",
}

/** The code that sees a local variable. The condition of a `do` loop sees those of its body. */
function scopeOf(binding: Element): Element | undefined {
  const declaration = declarationOf(binding)
  if (declaration.kind === "Parameter") return [parameterOwnerOf(declaration)].find(isLambda)
  const { parent } = declaration
  // A `when` uses its subject.
  if (declaration.kind !== "VariableDeclaration" || !parent || parent.kind === "WhenSubject") return undefined
  const loop = parent.closest(isLoop)
  return loop?.kind === "DoWhileStatement" && blockOf(loop) === parent ? loop : parent
}

/** The later occurrences of a local variable's name in its scope. Undefined for any other binding. */
export function namesakesOf(binding: Element): Element[] | undefined {
  const scope = scopeOf(binding)
  // Later cells see what a script declares at its top level.
  if (!scope?.parent) return undefined
  const words = wordsAt(scope, definitionOf(binding).name)
  return words.filter(({ kind, from }) => from >= binding.to && (kind === "VariableName" || kind === "PropertyName"))
}

/** Removes a declaration or an assignment. If its value has an effect, that stays as a statement. */
export function storeRemoval(store: Element, removes: Message, keepsValue: Message): Fix | undefined {
  // At the end of a lambda, the statement before it or its own value would become the result.
  if (!isDiscarded(store)) return undefined
  const value = initializerOf(store)
  if (!value || !mayHaveEffect(value)) return { name: removes, changes: [removeItem(wrapped(store))] }
  if (!runsSameAsStatement(value, store)) return undefined
  const gap = store.source.doc.sliceString(tokenOf(store, "Equals")?.to ?? value.from, value.from)
  return remove({ from: store.from, to: value.from - gap.trimStart().length }, keepsValue)
}

/** An entry named `_` does not call its `component` function, which may have an effect, or fail as in a list. */
function maySkip(binding: Element): boolean {
  if (binding.kind !== "DestructuringEntry") return true
  const type = impliedSitesOf(binding)[0].receiver
  if (destructuredName(binding) || type?.kind !== "class") return false
  return type.definition.element.has("data") || /^(Pair|Triple|IndexedValue|(Mutable)?Entry)$/.test(builtinName(type))
}

const check: Rule = binding => {
  const { nameElement, name } = definitionOf(binding)
  if (!nameElement || name === "_" || delegateOf(binding)) return undefined
  const uses = namesakesOf(binding)
  if (!uses?.every(isAssigned)) return undefined
  if (uses.length) return unused(code, nameElement, [say.NeverRead, name])
  return unused(code, nameElement, [say.Unused, name], () => {
    if (binding.kind !== "VariableDeclaration") return maySkip(binding) ? [replaceWith(nameElement, "_")] : []
    return [storeRemoval(binding, [editPhrases.Remove, name], [say.KeepValue, name])]
  })
}

export const unusedVariable = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["VariableDeclaration", "DestructuringEntry", "Parameter"], check),
})
