// A private or a local function, property or class that nothing uses.

import { type Element, initializerOf, modifierOf, valOrVarOf } from "../../../ast"
import { editPhrases, indented, mayHaveEffect, removeItem } from "../../../edits"
import type { Fix } from "../../../report/finding"
import { type Definition, definitionOf } from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import { defineKind, forNodes, type Rule } from "../kind"
import { unused } from "./faded"
import { mayBeMentioned, mayRefer } from "./mentions"
import { isQuotedAt, mayBeUsedUnseen, privateScopeOf } from "./privacy"
import { isDiscarded, runsSameAsStatement } from "./statements"

const code = "unused-declaration"

const say = {
  Unused: "'$1' is never used",
  KeepValue: "Remove '$1', and keep what its value does",
  KeepParameter: "Make '$1' a plain parameter",
}

/** A function that only calls itself is not used. */
function mayBeUsed(definition: Definition, scope: Element): boolean {
  const { element, name } = definition
  return mayBeMentioned(
    scope,
    name,
    (place, pos) =>
      isQuotedAt(scope.source, pos, name) || (!element.contains(place) && mayRefer(place, pos, [definition])),
  )
}

/** Callers still pass the argument, so the parameter stays. */
function toParameter({ element, name }: Definition): Fix | undefined {
  const [modifier, keyword] = [modifierOf(element, "private"), valOrVarOf(element)]
  if (!modifier || !keyword) return undefined
  const changes = [modifier, keyword].map(({ from, to }) => ({ from, to: to + 1, insert: "" }))
  return { name: [say.KeepParameter, name], changes }
}

/** `private val id = register()` becomes `init { register() }`. A file has no such block. */
function toInitBlock({ element, name, owner }: Definition, value: Element): Fix | undefined {
  if (!owner || value.to !== element.to || !runsSameAsStatement(value, element)) return undefined
  const opening = { from: element.from, to: value.from, insert: indented(element.source, element.from, "init {\n\t") }
  const closing = { ...emptyAt(value.to), insert: indented(element.source, element.from, "\n}") }
  return { name: [say.KeepValue, name], changes: [opening, closing] }
}

function removal(definition: Definition, scope: Element): Fix | undefined {
  const { element, name, kind } = definition
  if (element.kind === "Parameter") return toParameter(definition)
  const value = kind === "property" ? initializerOf(element) : undefined
  if (value && mayHaveEffect(value)) return toInitBlock(definition, value)
  const isResult = scope === element.parent && !!scope.parent && !isDiscarded(element)
  return isResult ? undefined : { name: [editPhrases.Remove, name], changes: [removeItem(element)] }
}

const check: Rule = declaration => {
  const definition = definitionOf(declaration)
  const { nameElement, name, owner } = definition
  const scope = nameElement && privateScopeOf(definition)
  // The generated members of a data or a value class use the properties of its constructor.
  const isState =
    declaration.kind === "Parameter" && (["data", "value", "inline"] as const).some(word => owner?.element.has(word))
  if (!scope || isState || mayBeUsed(definition, scope) || mayBeUsedUnseen(definition)) return undefined
  return unused(code, nameElement, [say.Unused, name], () => [removal(definition, scope)])
}

export const unusedDeclaration = defineKind({
  code,
  phrases: say,
  rules: forNodes(
    [
      "FunctionDeclaration",
      "PropertyDeclaration",
      "Parameter",
      "ClassDeclaration",
      "InterfaceDeclaration",
      "EnumDeclaration",
      "ObjectDeclaration",
      "TypeAliasDeclaration",
    ],
    check,
  ),
})
