// A modifier that says what holds without it: public class A

import {
  cached,
  containingClassOf,
  declarationsIn,
  type Element,
  functionBodyOf,
  isAnnotated,
  isClassLike,
  modifiersOf,
  ofKind,
  supertypeListOf,
} from "../../../ast"
import { removeModifier, visibilities } from "../../../edits"
import type { Source } from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { faded } from "./faded"

const code = "redundant-code"

const say = { Default: "This is $1 by default, so the modifier is not needed" }

/** A library may be built in explicit API mode, which asks for `public` on all that is public. */
const mayHaveExplicitApi = cached(({ root }: Source): boolean =>
  declarationsIn(root).every(item => modifiersOf(item).some(({ name }) => visibilities.includes(name))),
)

/** The constructor of a sealed class or an enum is not public by default, and an accessor follows its property. */
const mayHaveOtherVisibility = ofKind("PrimaryConstructor", "SecondaryConstructor", "Accessor")

const isInInterface = (member: Element): boolean => containingClassOf(member)?.kind === "InterfaceDeclaration"

/** A compiler plugin may open a class and its members, if it has an annotation or inherits one. */
function mayBeOpened(declaration: Element): boolean {
  const owner = isClassLike(declaration) ? declaration : containingClassOf(declaration)
  return isAnnotated(owner) || !!supertypeListOf(owner)
}

function isDefault(word: string, declaration: Element): boolean {
  switch (word) {
    case "public":
      return !mayHaveOtherVisibility(declaration) && !mayHaveExplicitApi(declaration.source)
    case "final":
      return !isInInterface(declaration) && !mayBeOpened(declaration)
    case "abstract":
      return isClassLike(declaration) ? declaration.kind === "InterfaceDeclaration" : isInInterface(declaration)
    case "open":
      return isInInterface(declaration) && !!functionBodyOf(declaration)
    default:
      return false
  }
}

const check: Rule = modifier => {
  const { name, parent } = modifier
  // An override has the visibility of what it overrides, and is open.
  if (!parent || !isDefault(name, parent) || parent.has("override")) return undefined
  return { ...faded(code, modifier, [say.Default, name], removeModifier(modifier)), isCertain: true }
}

export const redundantModifier = defineKind({ code, phrases: say, structureRules: { Modifier: check } })
