// A `var` that keeps its first value.

import {
  accessorsOf,
  delegateOf,
  type Element,
  hasVar,
  initializerOf,
  isClosure,
  isLoop,
  isMemberList,
  isPlainAssignment,
  tokenOf,
  writeTo,
} from "../../../ast"
import { changeWord } from "../../../edits"
import { warning } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { type Definition, definitionOf, definitionsOf } from "../../../semantics"
import { lacksInitializer } from "../flow/first-value"
import { defineKind, type Mistake, type Rule } from "../kind"
import { isReference, mayBeMentioned, meansAnother } from "./mentions"
import { isQuotedAt, mayBeUsedUnseen, privateScopeOf } from "./privacy"
import { namesakesOf } from "./unused-variable"

const code = "needless-var"

const say = {
  NeverChanged: "'$1' is never changed, so it can be a 'val'",
  NoneChanged: "None of these is ever changed, so they can be a 'val'",
}

/** A reference can set a property too: ::count */
function mayAssign(name: Element, definition: Definition): boolean {
  if (name.parent?.kind === "CallableReference" && name.kind === "PropertyName") return true
  const access = name.kind === "PropertyName" ? name.parent : name
  return !!access && !!writeTo(access) && !meansAnother(name, [definition])
}

function report(declaration: Element, definitions: readonly Definition[]): Mistake | undefined {
  const keyword = tokenOf(declaration, "var")
  const message: Message = definitions.length > 1 ? say.NoneChanged : [say.NeverChanged, definitions[0].name]
  return keyword && { ...warning(code, keyword, message, changeWord(keyword, "val")), isCertain: true }
}

/** Whether a write gives a variable its first value, and cannot run again: var a: Int; a = 1 */
function isFirstValue(write: Element | undefined, variable: Element): boolean {
  const repeater = write?.closest(outer => isLoop(outer) || isClosure(outer) || isMemberList(outer))
  return isPlainAssignment(write) && lacksInitializer(variable) && (!repeater || repeater.contains(variable))
}

const checkVariable: Rule = declaration => {
  if (!hasVar(declaration) || delegateOf(declaration)) return undefined
  const definitions = definitionsOf(declaration)
  const uses = definitions.flatMap(definition =>
    (namesakesOf(definition.element) ?? []).map(name => ({ name, definition })),
  )
  const changes = uses.filter(({ name, definition }) => mayAssign(name, definition))
  // One that is never read has a warning of its own.
  if (uses.length === changes.length || changes.length > 1) return undefined
  const keepsValue = changes.length ? isFirstValue(writeTo(changes[0].name), declaration) : initializerOf(declaration)
  return keepsValue ? report(declaration, definitions) : undefined
}

const checkProperty: Rule = declaration => {
  const hasValue = declaration.kind === "Parameter" || initializerOf(declaration)
  if (!hasVar(declaration) || !hasValue || accessorsOf(declaration).length) return undefined
  const definition = definitionOf(declaration)
  const { name } = definition
  const scope = privateScopeOf(definition)
  if (!scope || !mayBeMentioned(scope, name, isReference)) return undefined
  const mayBeSet = (place: Element, pos: number): boolean =>
    isReference(place) ? mayAssign(place, definition) : isQuotedAt(scope.source, pos, name)
  if (mayBeMentioned(scope, name, mayBeSet) || mayBeUsedUnseen(definition)) return undefined
  return report(declaration, [definition])
}

export const needlessVar = defineKind({
  code,
  phrases: say,
  structureRules: { VariableDeclaration: checkVariable, PropertyDeclaration: checkProperty, Parameter: checkProperty },
})
