// A local variable, an entry of a destructuring or a lambda's parameter that nothing uses.

import {
  blockOf,
  declarationOf,
  delegateOf,
  type Element,
  initializerOf,
  isLambda,
  isLoop,
  parameterOwnerOf,
  tokenOf,
} from "../../../ast"
import { editPhrases, mayHaveEffect, removeItem } from "../../../edits"
import { type Fix, remove, replaceWith } from "../../../report/finding"
import { builtinName, definitionOf, destructuredName, destructuredType, wordsAt } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { unused } from "./faded"
import { isDiscarded, standsAlone } from "./statements"

const code = "unused-variable"

const say = {
  Unused: "'$1' is never used",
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

/** The later names in its scope that are spelled as a local variable is. Undefined for any other binding. */
export function namesakesOf(binding: Element): Element[] | undefined {
  const scope = scopeOf(binding)
  // Later cells see what a script declares at its top level.
  if (!scope?.parent) return undefined
  const words = wordsAt(scope, definitionOf(binding).name)
  return words.filter(({ kind, from }) => from >= binding.to && (kind === "VariableName" || kind === "PropertyName"))
}

function removal(declaration: Element, name: string): Fix | undefined {
  // At the end of a lambda, the statement before it or its own value would become the result.
  if (!isDiscarded(declaration)) return undefined
  const value = initializerOf(declaration)
  if (!value || !mayHaveEffect(value)) return { name: [editPhrases.Remove, name], changes: [removeItem(declaration)] }
  if (!standsAlone(value, declaration)) return undefined
  const gap = declaration.source.doc.sliceString(tokenOf(declaration, "Equals")?.to ?? value.from, value.from)
  return remove({ from: declaration.from, to: value.from - gap.trimStart().length }, [say.KeepValue, name])
}

/** An entry named `_` does not call its `component` function, which may have an effect, or fail as in a list. */
function maySkip(binding: Element): boolean {
  if (binding.kind !== "DestructuringEntry") return true
  const type = destructuredType(binding)
  if (destructuredName(binding) || type.kind !== "class") return false
  return type.definition.element.has("data") || /^(Pair|Triple|IndexedValue|(Mutable)?Entry)$/.test(builtinName(type))
}

const check: Rule = binding => {
  const { nameElement, name } = definitionOf(binding)
  if (!nameElement || name === "_" || delegateOf(binding) || namesakesOf(binding)?.length !== 0) return undefined
  if (binding.kind === "VariableDeclaration")
    return unused(code, nameElement, [say.Unused, name], () => [removal(binding, name)])
  return unused(code, nameElement, [say.Unused, name], () => (maySkip(binding) ? [replaceWith(nameElement, "_")] : []))
}

export const unusedVariable = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["VariableDeclaration", "DestructuringEntry", "Parameter"], check),
})
