// Members that a class inherits from several supertypes, which do not agree.

import { classBodyOf, type Element, headOf, isAbstractClass, supertypeElements, typeParametersOf } from "../../../ast"
import { appendLines, memberStub, superAccess, Writer } from "../../../edits"
import { error, type Fix } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  argumentsOf,
  asInstanceOf,
  declaredType,
  type Definition,
  definitionOf,
  directSupertypes,
  fit,
  Fit,
  isAbstract,
  isFromLibrary,
  isInterface,
  isVar,
  type Member,
  membersOf,
  selfType,
  substitute,
  type Type,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { areDifferent } from "../types/relations"
import { isRejected } from "../versions"
import { worded } from "../wording"
import { delegatedTypesOf, knowsAllImplementations } from "./missing-implementation"
import { subclassNodes } from "./places"
import { visibilityModifierOf } from "./visibilities"

const code = "conflicting-members"

const say = {
  TwoBodies: "'$1' comes from both $2 and $3: override it here, and call the one you want with 'super<$2>'",
  BodyAndAbstract: "'$1' comes from both $2 and $3: override it here, to say what it does",
  TwoTypes: "'$1' is $2 in $3 but $4 in $5, so nothing can be both: rename or change one of them",
  ValForVar: "'$1' is a 'val' in $2 but has to be a 'var' for $3: override it here as a 'var'",
  Hidden: "'$1' is $2 in $3 but has to be public for $4: override it here as 'public'",
  TwoDelegates: "The delegates for $2 and $3 both have '$1': override it here, and call the one you want",
  Override: "Override it, and call that of $1",
}

const ownerName = ({ owner }: Member): string => owner.definition.name

const isImplemented = ({ definition }: Member): boolean => !isAbstract(definition)

function memberType({ definition, owner }: Member): Type {
  return substitute(declaredType(definition), argumentsOf(owner))
}

/** The direct supertype through which a member is inherited. `super<A>` can name no other. */
function supertypeWith({ owner }: Member, subclass: Element): Definition {
  const supertype = directSupertypes(subclass).find(type => asInstanceOf(type, owner.definition))
  return (supertype?.kind === "class" ? supertype : owner).definition
}

function callSuper(subclass: Element, member: Member): Fix | undefined {
  const supertype = supertypeWith(member, subclass)
  const writer = new Writer(subclass)
  const inherited = superAccess(member, writer.path(supertype))
  if (!inherited) return undefined
  const lines = memberStub(member, writer, inherited)
  return writer.withImports(appendLines(subclass, classBodyOf(subclass), lines, [say.Override, supertype.name]))
}

function haveConflictingTypes(given: Member, wanted: Member): boolean {
  const [a, b] = [given, wanted].map(memberType)
  if (isVar(given.definition) && isVar(wanted.definition)) return areDifferent(a, b)
  // Of two abstract members, either may be the narrower.
  return fit(a, b) === Fit.No && (isImplemented(given) || fit(b, a) === Fit.No)
}

/** Why `given`, an implementation or an abstract member, cannot also be the `wanted` member of an interface. */
function mismatch(given: Member, wanted: Member, subclass: Element): Message | undefined {
  const { name, element } = given.definition
  const [a, b] = [given, wanted].map(memberType)
  if (!typeParametersOf(element).length && haveConflictingTypes(given, wanted))
    return worded(say.TwoTypes, name, a, ownerName(given), b, ownerName(wanted))
  if (!isImplemented(given)) return undefined
  if (isVar(wanted.definition) && !isVar(given.definition) && isRejected("varImplementedByInheritedVal", subclass))
    return [say.ValForVar, name, ownerName(given), ownerName(wanted)]
  const visibility = visibilityModifierOf(element)?.name ?? "public"
  return visibility === "public" ? undefined : [say.Hidden, name, visibility, ownerName(given), ownerName(wanted)]
}

function comesFromSuperclass({ owner }: Member, subclass: Element): boolean {
  return directSupertypes(subclass).some(type => !isInterface(type) && asInstanceOf(type, owner.definition))
}

function conflictIn(subclass: Element, declarations: readonly Member[]): Mistake | undefined {
  const bodies = declarations.filter(isImplemented)
  const first = bodies[0] ?? declarations[0]
  const second = bodies[1] ?? declarations.find(each => each !== first) ?? first
  const names = [first.definition.name, supertypeWith(first, subclass).name, supertypeWith(second, subclass).name]
  const fixes = (): (Fix | undefined)[] => bodies.map(member => callSuper(subclass, member))
  if (bodies.length > 1) return error(code, headOf(subclass), [say.TwoBodies, ...names], fixes)
  if (bodies.length && !comesFromSuperclass(first, subclass)) {
    // An abstract class need not implement an abstract member of its superclass.
    const mayStayAbstract = !isInterface(second.owner) && isAbstractClass(subclass)
    return mayStayAbstract ? undefined : error(code, headOf(subclass), [say.BodyAndAbstract, ...names], fixes)
  }
  const reason = declarations.length === 2 ? mismatch(first, second, subclass) : undefined
  return reason ? error(code, headOf(subclass), reason) : undefined
}

const check: Rule = subclass => {
  const definition = definitionOf(subclass)
  if (supertypeElements(subclass).length < 2 || !knowsAllImplementations(definition)) return undefined
  const supertypes = directSupertypes(subclass)
  for (const { declarations } of membersOf(selfType(definition))) {
    // The library's classes have members that Java supplies.
    if (declarations.length < 2 || declarations.some(member => isFromLibrary(member.definition))) continue
    const hasAll = (type: Type): boolean => declarations.every(({ owner }) => asInstanceOf(type, owner.definition))
    // A supertype that inherits them all gets the error itself.
    if (supertypes.some(hasAll)) continue
    const mistake = conflictIn(subclass, declarations)
    if (mistake) return mistake
  }
  return undefined
}

const checkDelegates: Rule = subclass => {
  const delegated = delegatedTypesOf(subclass)
  if (delegated.length < 2) return undefined
  for (const { declarations } of membersOf(selfType(definitionOf(subclass)))) {
    const supplies = (type: Type, { owner }: Member): boolean =>
      type.kind === "class" && type.definition === owner.definition
    const [first, second] = declarations.filter(member => delegated.some(type => supplies(type, member)))
    if (!second || isFromLibrary(first.definition) || !declarations.every(({ owner }) => isInterface(owner))) continue
    return error(code, headOf(subclass), [say.TwoDelegates, first.definition.name, ownerName(first), ownerName(second)])
  }
  return undefined
}

export const conflictingMembers = defineKind({
  code,
  phrases: say,
  // The compiler does not look for conflicts among the members that an enum inherits.
  structureRules: forNodes(
    subclassNodes.filter(kind => kind !== "EnumDeclaration"),
    [check, checkDelegates],
  ),
})
