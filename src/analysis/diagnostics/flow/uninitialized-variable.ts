// A variable or a property that is read before it has a value: val a: Int; println(a)

import { error } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import { selectionOf } from "../../../semantics/calls/selection"
import { isClosure } from "../../../semantics/flow/closures"
import { stateAt } from "../../../semantics/flow/initialization"
import { writeTo } from "../../../semantics/flow/uses"
import { type Value, valueOfFound } from "../../../semantics/flow/values"
import type { Element } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { isScript } from "../../../semantics/model/parts"
import type { Definition } from "../../../semantics/names/definitions"
import { siteElementOf } from "../../../semantics/references"
import { Fit } from "../../../semantics/unsure"
import { hasBackingField } from "../declarations/storage"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { assignsIndirectly, initializerAround, isBlank, isInConstruction } from "./construction"
import { giveFirstValue } from "./first-value"

const code = "uninitialized-variable"

const say = {
  Uninitialized: "'$1' may have no value yet: assign it first",
  DeclaredBelow: "'$1' has no value yet, since properties get theirs from top to bottom: declare it above this",
  OwnValue: "'$1' has no value yet, so it cannot be used to work out its own",
  ParameterBelow: "The parameter '$1' has no value yet: a default value can use only the parameters before it",
  EntryBelow: "'$1' does not exist yet, since entries are made from top to bottom: declare it above this",
}

function ifUnset(definition: Definition, name: Element, access: Element): Mistake | undefined {
  if (!stateAt(definition, access).isUnsetOnSome) return undefined
  return error(code, name, [say.Uninitialized, name.name], giveFirstValue(definition))
}

function checkLocal(variable: Definition, name: Element): Mistake | undefined {
  const { element } = variable
  // A `continue` may skip a declaration that the condition of its `do` loop sees.
  const mayBeSkipped = element.parent?.kind === "Block" && !element.parent.contains(name) && !element.has("lateinit")
  return isBlank(element) || mayBeSkipped ? ifUnset(variable, name, name) : undefined
}

function checkProperty(
  property: Definition,
  name: Element,
  access: Element,
  value: () => Value | undefined,
): Mistake | undefined {
  const { element, owner } = property
  const isPending = isBlank(element) ? !!owner : name.from < element.to
  if (!isPending || element.has("lateinit") || element.has("const")) return undefined
  if (isInConstruction(property, access, value()) !== Fit.Yes || (!owner && isScript(name.source))) return undefined
  if (!element.child("Delegate") && !hasBackingField(element)) return undefined
  if (isBlank(element)) return assignsIndirectly(property) ? undefined : ifUnset(property, name, access)
  if (initializerAround(property, name)?.kind === "SecondaryConstructor") return undefined
  return error(code, name, [element.contains(name) ? say.OwnValue : say.DeclaredBelow, name.name])
}

/** Parameters and enum entries get their values in order too, as far as their own lists go. */
function checkItem({ element, kind }: Definition, name: Element): Mistake | undefined {
  if (name.from >= element.to) return undefined
  const item = name.closest(outer => outer.parent === element.parent || isClosure(outer) || outer.kind === "ClassBody")
  if (item?.kind !== element.kind) return undefined
  return error(code, name, [kind === "enumEntry" ? say.EntryBelow : say.ParameterBelow, name.name])
}

const check: Rule = access => {
  const name = calledName(access)
  const site = name && siteElementOf(name)
  const found = site && chosenAt(site)
  if (!name || !found || found.definition.element.source !== access.source) return undefined
  const { definition } = found
  if (definition.isGenerated || writeTo(access)?.child("Equals")) return undefined
  switch (definition.element.kind) {
    case "VariableDeclaration":
      return checkLocal(definition, name)
    case "PropertyDeclaration":
      return checkProperty(definition, name, access, () => valueOfFound(found, selectionOf(site).site?.receiverElement))
    case "Parameter":
    case "EnumEntry":
      return access.kind === "VariableName" ? checkItem(definition, name) : undefined
    default:
      return undefined
  }
}

export const uninitializedVariable = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["VariableName", "MemberExpression"], check),
})
