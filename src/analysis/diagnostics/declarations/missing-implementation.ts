// Functions without a body, and abstract members that a class leaves as they are.

import {
  annotatedType,
  classBodyOf,
  delegationsOf,
  type Element,
  headOf,
  isAbstractClass,
  supertypeListOf,
  tokenOf,
  typeIn,
} from "../../../ast"
import { addModifier, appendLines, memberStub, withoutModifier, Writer } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  builtin,
  type ClassType,
  type Definition,
  definitionOf,
  getsFromPlugin,
  hasPlainSignature,
  hierarchyOf,
  inheritedMembers,
  isAbstract,
  isFromLibrary,
  isFullyKnown,
  type Member,
  membersOf,
  ownMembers,
  selfType,
  type Type,
  writtenType,
} from "../../../semantics"
import { nearNames } from "../fixes/spelling"
import { defineKind, forNodes, type Rule } from "../kind"
import { overrideMistake } from "./invalid-override"
import { hasBody, isImplementedElsewhere, isValueClass } from "./places"
import { unlessByPlugin } from "./plugins"

const code = "missing-implementation"

const say = {
  NotImplemented: "$2 leaves '$1' abstract, so this has to implement it: add an 'override' for it",
  NeedsBody: "'$1' needs a body, or has to be abstract",
  JustNeedsBody: "'$1' needs a body: add '{ }', or '=' and a value",
  AddMembers: "Add the missing members",
}

/** Lets a function do without a body, where its class allows that. */
function makeAbstract(declaration: Element): Fix | undefined {
  const definition = definitionOf(declaration)
  const { owner } = definition
  if (owner?.kind === "interface") return withoutModifier(declaration, "private")
  return owner?.element.has("abstract") ? addModifier(definition, "abstract", declaration) : undefined
}

const checkBody: Rule = declaration => {
  if (hasBody(declaration) || declaration.has("abstract")) return undefined
  const { owner, nameElement, name } = definitionOf(declaration)
  if (!nameElement || isImplementedElsewhere(declaration)) return undefined
  if (tokenOf(owner?.element, "interface") && !declaration.has("private")) return undefined
  const addBody = insertAt(declaration.to, annotatedType(declaration) ? " = TODO()" : " {}")
  const phrase = owner?.kind === "class" || owner?.kind === "interface" ? say.NeedsBody : say.JustNeedsBody
  return unlessByPlugin(declaration, error(code, nameElement, [phrase, name], makeAbstract(declaration), addBody))
}

/** Members of `kotlin.reflect` do not count, since other platforms have fewer of them than the JVM. */
function mustBeImplemented({ definition: member }: Member): boolean {
  const isReflection = member.element.source.libraryPackage === "kotlin.reflect"
  return isAbstract(member) && !member.element.has("private") && !isReflection
}

/** The inherited members of which every declaration is abstract. */
function leftAbstractIn(subclass: Definition): Member[] {
  const type = selfType(subclass)
  // Merging all inherited members would be slow, so only the names of abstract ones are asked for.
  const abstract = inheritedMembers(type).filter(mustBeImplemented)
  return [...new Set(abstract.map(({ definition }) => definition.name))].flatMap(name => {
    const namesakes = membersOf(type, name)
    const isLeft = ({ definition }: Member): boolean => isAbstract(definition) && definition.owner !== subclass
    // A namesake whose signature cannot be compared may be the implementation.
    if (!namesakes.every(isLeft) && !namesakes.every(hasPlainSignature)) return []
    return namesakes.filter(member => isLeft(member) && member.declarations.every(mustBeImplemented))
  })
}

/** The interfaces that a class leaves to a delegate: class A(b: B) : B by b */
export function delegatedTypesOf(subclass: Element): Type[] {
  return delegationsOf(subclass).map(delegation => writtenType(typeIn(delegation)))
}

/** A concrete class of the library may implement a member under another name, as Hashtable does `size()`. */
function implementsInLibrary(type: ClassType, name: string): boolean {
  const { definition } = type
  const isComplete = definition.kind === "class" && isFromLibrary(definition) && !isAbstractClass(definition.element)
  return isComplete && membersOf(type, name).some(member => isAbstract(member.definition))
}

/** Whether a class has the member without its being written: by `data`, a plugin or a delegate, or from the library. */
function isSupplied(name: string, subclass: Definition): boolean {
  if (getsFromPlugin(subclass, name)) return true
  const generatesMembers = subclass.element.has("data") || isValueClass(subclass.element)
  if (generatesMembers && membersOf(builtin("Any"), name).length) return true
  const classes = hierarchyOf(selfType(subclass)).filter(type => type.kind === "class")
  const delegated = classes.flatMap(({ definition }) => delegatedTypesOf(definition.element))
  return delegated.some(type => membersOf(type, name).length) || classes.some(type => implementsInLibrary(type, name))
}

/** An override with a typo in its name or its signature has an error of its own. */
function hasWrongOverride(subclass: Definition, name: string): boolean {
  const mayBeMeant = (member: Definition): boolean => member.name === name || nearNames(member.name, [name]).length > 0
  return ownMembers(subclass).some(
    member => !member.isGenerated && mayBeMeant(member) && overrideMistake(member.element),
  )
}

function addMembers(subclass: Element, members: readonly Member[]): Fix {
  const writer = new Writer(subclass)
  const lines = members.flatMap(member => memberStub(member, writer))
  return writer.withImports(appendLines(subclass, classBodyOf(subclass), lines, say.AddMembers))
}

const checkMembers: Rule = subclass => {
  if ((!supertypeListOf(subclass) && subclass.kind !== "EnumEntry") || isAbstractClass(subclass)) return undefined
  const definition = definitionOf(subclass)
  if (!showsAllMembers(definition)) return undefined
  const missing = leftAbstractIn(definition).filter(
    ({ definition: { name } }) => !isSupplied(name, definition) && !hasWrongOverride(definition, name),
  )
  if (!missing.length) return undefined
  const [{ definition: first, owner }] = missing
  const message = [say.NotImplemented, first.name, owner.definition.name] as const
  const mistake = error(code, headOf(subclass), message, () => [addMembers(subclass, missing)])
  return unlessByPlugin(subclass, mistake)
}

function inheritsFrom(subclass: Definition, test: (element: Element) => unknown): boolean {
  return hierarchyOf(selfType(subclass)).some(type => type.kind === "class" && test(type.definition.element))
}

/** Another platform can supply members that are not written. */
function showsAllMembers(subclass: Definition): boolean {
  return isFullyKnown(selfType(subclass)) && !inheritsFrom(subclass, each => each.has("expect") || each.has("external"))
}

/** Whether no member of a class is implemented out of sight: on another platform, or by a delegate. */
export function knowsAllImplementations(subclass: Definition): boolean {
  return showsAllMembers(subclass) && !inheritsFrom(subclass, each => delegatedTypesOf(each).length)
}

export const missingImplementation = defineKind({
  code,
  phrases: say,
  structureRules: {
    FunctionDeclaration: checkBody,
    ...forNodes(["ClassDeclaration", "ObjectDeclaration", "ObjectExpression", "EnumEntry"], checkMembers),
  },
})
