// A setter on a property that cannot be assigned.

import { accessorOf, hasVal } from "../../../ast"
import { makeMutable, removeTail } from "../../../edits"
import { error } from "../../../report/finding"
import { definitionOf } from "../../../semantics"
import { defineKind, type Rule } from "../kind"

const code = "val-reassignment"

const say = {
  UseVar: "A 'val' cannot have a setter: declare it with 'var', or remove the setter",
}

const check: Rule = property => {
  const setter = accessorOf(property, "set")
  if (!setter || !hasVal(property)) return undefined
  const fixes = [makeMutable(definitionOf(property), property), removeTail(setter)]
  return error(code, setter, say.UseVar, ...fixes)
}

export const valWithSetter = defineKind({ code, phrases: say, structureRules: { PropertyDeclaration: check } })
