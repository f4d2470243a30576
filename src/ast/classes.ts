// Classes, objects, constructors and supertypes.

import { declarationsIn } from "./declarations"
import { type Element, ofKind, type Part, type Parts, type Test } from "./element"
import { typeIn } from "./types"

export const isClassLike = /* @__PURE__ */ ofKind(
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "ObjectExpression",
  "CompanionBlock",
  "EnumEntry",
)

export const isCompanion: Test = element =>
  element?.kind === "CompanionBlock" || (element?.kind === "ObjectDeclaration" && element.has("companion"))

export const isMemberList = /* @__PURE__ */ ofKind("ClassBody", "EnumBody")
export const classBodyOf: Part = classLike => classLike?.children.find(isMemberList)
/** The declarations in the body of a class, its enum entries among them. */
export const memberDeclarationsOf: Parts = classLike => declarationsIn(classBodyOf(classLike))
/** The class in whose body a declaration stands directly. */
export const containingClassOf: Part = member => (isMemberList(member?.parent) && member?.parent?.parent) || undefined

export const primaryConstructorOf: Part = classLike => classLike?.child("PrimaryConstructor")
/** The `this(a)` or `super(a)` of a secondary constructor, or the `Base(a)` in a list of supertypes. */
export const constructorCallOf: Part = owner => owner?.child("ConstructorCall")
export const callsThis: Test = constructorCall => !!constructorCall?.child("this")
export const callsSuper: Test = constructorCall => !!constructorCall?.child("super")

export const supertypeListOf: Part = classLike => classLike?.child("Supertypes")
/** The entries after a class's colon. Each is a type, a `ConstructorCall` or a `Delegation`. */
export const supertypeEntriesOf: Parts = classLike =>
  supertypeListOf(classLike)?.children.filter(({ kind }) => kind !== ":" && kind !== ",") ?? []
/** The supertypes of the form `A by b`. */
export const delegationsOf: Parts = classLike => supertypeListOf(classLike)?.all("Delegation") ?? []
/** The class that lists an entry among its supertypes. */
export const supertypeOwnerOf: Part = entry =>
  (entry?.parent?.kind === "Supertypes" && entry.parent.parent) || undefined

/** The types after a class's colon, without their arguments and delegates. */
export function supertypeElements(classLike: Element): Element[] {
  return supertypeEntriesOf(classLike).flatMap(entry => (entry.is("Type") ? entry : (typeIn(entry) ?? [])))
}

export const isAbstractClass = (element: Element): boolean => element.has("abstract") || element.has("sealed")
