// Calls of constructors that only the class's own entries or subclasses may call.

import { argumentListOf, calledName } from "../../../ast"
import { withoutModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { chosenAt, hasClosedConstructors, isFromLibrary, selectionOf } from "../../../semantics"
import { declared, unless } from "../degree"
import { defineKind, type Rule } from "../kind"
import { hasOtherCandidate } from "./relations"

const code = "not-callable"

const say = {
  Enum: "An enum has no instances but its entries: name one, or find it with '$1.valueOf(…)' or '$1.entries'",
  Protected:
    "This constructor is protected, so only a subclass's header can call it: make it public, or use a subclass",
  Sealed: "$1 is sealed, and so abstract: create an instance of one of its subclasses",
}

const check: Rule = call => {
  const name = calledName(call)
  const { attempts, failures } = selectionOf(call)
  const definition = (attempts[0] ?? failures[0])?.definition
  if (!name || !definition || !hasClosedConstructors(definition) || !argumentListOf(call)) return undefined
  // The call may mean a function of that name, or the `invoke` of the companion object.
  if (hasOtherCandidate(call, definition)) return undefined
  const phrase = definition.kind === "enum" ? say.Enum : say.Sealed
  return unless(declared(call, name.name), () => error(code, name, [phrase, name.name]))
}

/** A subclass can call a protected constructor in its header, but cannot create an instance with it. */
const checkProtected: Rule = call => {
  const { definition, signature } = chosenAt(call) ?? {}
  const name = calledName(call)
  if (!name || definition?.kind !== "class" || isFromLibrary(definition)) return undefined
  if (!signature?.element?.has("protected")) return undefined
  const isOwn = definition.element.contains(call) || signature.element === definition.element
  return isOwn ? undefined : error(code, name, say.Protected, withoutModifier(signature.element, "protected", call))
}

export const invalidConstruction = defineKind({
  code,
  phrases: say,
  structureRules: { CallExpression: [check, checkProtected] },
})
