// A variable or a property that is read before it has a value: val a: Int; println(a)

import {
  calledName,
  classBodyOf,
  delegateOf,
  type Element,
  isAssigned,
  isClosure,
  isCompanion,
  ofKind,
  siteElementOf,
} from "../../../ast"
import { error } from "../../../report/finding"
import {
  breaksDefiniteAssignment,
  chosenAt,
  type Definition,
  Fit,
  isClassifier,
  isInConstruction,
  isScript,
  mayRunLater,
} from "../../../semantics"
import { hasBackingField } from "../declarations/storage"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { assignsIndirectly, giveFirstValue, lacksInitializer } from "./first-value"

const code = "uninitialized-variable"

const say = {
  Uninitialized: "'$1' may have no value yet: assign it first",
  DeclaredBelow: "'$1' has no value yet, since properties get theirs from top to bottom: declare it above this",
  OwnValue: "'$1' has no value yet, so it cannot be used to work out its own",
  ParameterBelow: "The parameter '$1' has no value yet: a default value can use only the parameters before it",
  EntryBelow: "'$1' does not exist yet, since entries are made from top to bottom: declare it above this",
  EntryInOwnSetup:
    "'$1' may not exist yet, since this runs while the entries are made: use it in a getter or a function",
  CompanionOfEnum:
    "'$1' is in the companion object, which is made after the enum's entries: move it to the top level of the file",
}

function ifUnset(definition: Definition, name: Element, access: Element): Mistake | undefined {
  if (!breaksDefiniteAssignment(access, definition)) return undefined
  return error(code, name, [say.Uninitialized, name.name], giveFirstValue(definition))
}

function checkLocal(variable: Definition, name: Element): Mistake | undefined {
  const { element } = variable
  // The condition of a `do` loop sees the variables of its body, whose declarations a `continue` may skip.
  const mayBeSkipped = element.parent?.kind === "Block" && !element.parent.contains(name) && !element.has("lateinit")
  return lacksInitializer(element) || mayBeSkipped ? ifUnset(variable, name, name) : undefined
}

function checkProperty(property: Definition, name: Element, access: Element): Mistake | undefined {
  const { element, owner } = property
  const isPending = lacksInitializer(element) ? !!owner : name.from < element.to
  if (!isPending || element.has("lateinit") || element.has("const")) return undefined
  if (isInConstruction(access) !== Fit.Yes || (!owner && isScript(name.source))) return undefined
  if (!delegateOf(element) && !hasBackingField(element)) return undefined
  if (lacksInitializer(element)) return assignsIndirectly(property) ? undefined : ifUnset(property, name, access)
  if (name.closest(outer => outer.parent === element.parent)?.kind === "SecondaryConstructor") return undefined
  return error(code, name, [element.contains(name) ? say.OwnValue : say.DeclaredBelow, name.name])
}

/** A default value can use only the parameters before it: fun f(a: Int = b, b: Int = 1) */
function checkParameter({ element }: Definition, name: Element): Mistake | undefined {
  if (name.from >= element.to) return undefined
  const item = name.closest(outer => outer.parent === element.parent || isClosure(outer) || outer.kind === "ClassBody")
  return item?.kind === "Parameter" ? error(code, name, [say.ParameterBelow, name.name]) : undefined
}

const isEnumInitializer = ofKind("EnumEntry", "InitBlock", "PropertyDeclaration")

/** The entry, `init` block or property of an enum that runs `place` while the entries are created. */
function enumInitializerAround(place: Element, body: Element | null): Element | undefined {
  const item = body?.kind === "EnumBody" ? place.closest(outer => outer.parent === body) : undefined
  return item && isEnumInitializer(item) && mayRunLater(place, item) === Fit.No ? item : undefined
}

function checkEntry({ element }: Definition, name: Element): Mistake | undefined {
  const item = enumInitializerAround(name, element.parent)
  if (item?.kind !== "EnumEntry") return item && error(code, name, [say.EntryInOwnSetup, name.name])
  const isInOwnBody = item === element && classBodyOf(item)?.contains(name)
  return item.from <= element.from && !isInOwnBody ? error(code, name, [say.EntryBelow, name.name]) : undefined
}

function checkCompanionMember(member: Definition, name: Element): Mistake | undefined {
  const companion = member.owner?.element
  if (companion?.kind !== "ObjectDeclaration" || !isCompanion(companion) || isClassifier(member)) return undefined
  return enumInitializerAround(name, companion.parent) && error(code, name, [say.CompanionOfEnum, name.name])
}

const check: Rule = access => {
  const name = calledName(access)
  const definition = name && chosenAt(siteElementOf(name))?.definition
  if (!name || definition?.element.source !== access.source) return undefined
  if (definition.isGenerated || isAssigned(access)) return undefined
  const ofEnum = checkCompanionMember(definition, name)
  if (ofEnum) return ofEnum
  switch (definition.element.kind) {
    case "VariableDeclaration":
      return checkLocal(definition, name)
    case "PropertyDeclaration":
      return checkProperty(definition, name, access)
    case "Parameter":
      return access.kind === "VariableName" ? checkParameter(definition, name) : undefined
    case "EnumEntry":
      return checkEntry(definition, name)
    default:
      return undefined
  }
}

export const uninitializedVariable = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["VariableName", "MemberExpression"], check),
})
