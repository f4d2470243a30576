// A setter on a property that cannot be assigned.

import { error } from "../../../report/finding"
import { accessorOf } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import { makeMutable } from "../fixes/edits"
import { defineKind, type Rule } from "../kind"
import { removeTail } from "./edits"

const code = "val-reassignment"

const say = {
  UseVar: "A 'val' cannot have a setter: declare it with 'var', or remove the setter",
}

const check: Rule = property => {
  const setter = accessorOf(property, "set")
  if (!setter || !property.child("val")) return undefined
  const fixes = [makeMutable(definitionOf(property), property), removeTail(setter)]
  return error(code, setter, say.UseVar, ...fixes)
}

export const valWithSetter = defineKind({ code, phrases: say, structureRules: { PropertyDeclaration: check } })
