import { blockOf, delegateOf, descendants, type Element, isLoop, ofKind } from "../../../ast"
import { warning } from "../../../report/finding"
import { cached, definitionOf } from "../../../semantics"
import { defineKind, type Rule } from "../kind"

const code = "unused-variable"

const say = { Unused: "'$1' is never used" }

const isUse = ofKind("VariableName", "PropertyName")

/** Where each name is last used in a list of statements. */
const lastUses = cached((list: Element): Map<string, number> => {
  return new Map(descendants(list, isUse).map(use => [use.name, use.from]))
})

const check: Rule = declaration => {
  const { nameElement, name } = definitionOf(declaration)
  const { parent } = declaration
  const loop = parent?.closest(isLoop)
  // The condition of a `do` loop sees the variables of its body, and a `when` uses its subject.
  const scope = loop?.kind === "DoWhileStatement" && blockOf(loop) === parent ? loop : parent
  if (!nameElement || !scope || scope.kind === "WhenSubject") return undefined
  if (name === "_" || delegateOf(declaration)) return undefined
  const isUsed = (lastUses(scope).get(name) ?? -1) >= declaration.to
  return isUsed ? undefined : warning(code, nameElement, [say.Unused, name])
}

export const unusedVariable = defineKind({ code, phrases: say, structureRules: { VariableDeclaration: check } })
