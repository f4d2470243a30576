// Code that compiles, but does nothing.

import { remove, replaceWith, warning } from "../../../report/finding"
import { typeOf } from "../../../semantics/inference/expressions"
import { isNothing } from "../../../semantics/inference/subtyping"
import { type Element, ofKind } from "../../../semantics/model/element"
import { descendants } from "../../../semantics/model/expressions"
import { cached } from "../../../semantics/model/memo"
import { unwrap } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import type { Rule } from "../codes"
import * as say from "../phrases"

const isUse = ofKind("VariableName", "PropertyName")

/** Where each name is last used in a list of statements. */
const lastUses = cached((list: Element): Map<string, number> => {
  return new Map(descendants(list, isUse).map(use => [use.name, use.from]))
})

export const checkUnused: Rule = declaration => {
  const { nameElement, name } = definitionOf(declaration)
  const { parent } = declaration
  // The condition of a `do` loop sees the variables of its body, and a `when` uses its subject.
  const scope = parent?.parent?.kind === "DoWhileStatement" ? parent.parent : parent
  if (!nameElement || !scope || scope.kind === "WhenSubject") return undefined
  if (name === "_" || declaration.child("Delegate")) return undefined
  const isUsed = (lastUses(scope).get(name) ?? -1) >= declaration.to
  return isUsed ? undefined : warning("unused-variable", nameElement, [say.Unused, name])
}

export const checkNullCheck: Rule = element => {
  const sign = element.child("?.") ?? element.child("NotNullOp")
  if (!sign) return undefined
  const type = typeOf(element.operands[0])
  if (type.kind !== "class" || type.nullable || type.platform || isNothing(type)) return undefined
  // What a call infers may be nullable for the sake of this very check.
  if (type.loose && unwrap(element.operands[0]).kind === "CallExpression") return undefined
  const fix = sign.kind === "?." ? replaceWith(sign, ".") : remove(sign, [say.Remove, sign.text])
  return warning("needless-null-check", sign, [say.NeedlessCheck, spell(type), sign.text], fix)
}
