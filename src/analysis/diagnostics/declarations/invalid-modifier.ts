// Modifiers that clash, or do not suit their declaration.

import {
  declaresProperty,
  type Element,
  isAbstractClass,
  isClassLike,
  isCompanion,
  modifierOf,
  modifiersOf,
} from "../../../ast"
import { addModifier, changeWord, removeModifier, visibilities } from "../../../edits"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { definitionOf, isScript } from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { classAround, isLocal, memberNodes, namedClasses } from "./places"

const code = "invalid-modifier"

const say = {
  Clash: "'$1' and '$2' cannot stand together: keep one",
  AbstractInConcrete: "Only an abstract class can have an abstract member",
  Repeated: "'$1' is written twice: remove one",
  WrongKind: "This kind of declaration cannot be '$1': remove the word",
  OnLocal: "What is declared inside a function cannot be '$1': remove the word, or move the declaration out",
  OutsideClass: "Only a member of a class can be '$1': remove the word, or move this into a class",
  OnParameter: "Only a property can be '$1', and this is a plain parameter: add 'val', or remove the word",
  NotInThisClass: "A member of $2 cannot be '$1': remove the word",
  AbstractParameter: "A property in a constructor always has a value: declare an abstract one in the class's body",
}

/** No two words of a group can stand together. */
const exclusive = [
  visibilities,
  ["final", "open", "sealed"],
  ["final", "abstract"],
  ...["open", "abstract", "sealed", "inner", "inline", "value"].map(word => ["data", word]),
  ...["open", "abstract", "override"].map(word => ["const", word]),
  ["private", "override"],
  ["sealed", "inner"],
  ["crossinline", "noinline"],
]

/** These clash on a member, but not on a class. */
const exclusiveOnMembers = [...exclusive, ["private", "open"], ["private", "abstract"]]

function clashOf(declaration: Element): Mistake | undefined {
  const groups = isClassLike(declaration) ? exclusive : exclusiveOnMembers
  const modifiers = modifiersOf(declaration)
  for (const [index, second] of modifiers.entries()) {
    const first = modifiers.slice(0, index).find(({ name }) => {
      return name === second.name || groups.some(group => group.includes(name) && group.includes(second.name))
    })
    if (!first) continue
    const phrase = first.name === second.name ? say.Repeated : say.Clash
    return error(code, second, [phrase, first.name, second.name], removeModifier(second))
  }
  return undefined
}

/** Where these modifiers are allowed depends on the platform and on the compiler's options. */
const unchecked = ["expect", "actual", "external", "companion"]

const ofMembers = [...visibilities, "open", "final", "abstract", "override"]
const ofFunctions = ["tailrec", "suspend", "operator", "infix"]
const ofParameters = ["vararg", "noinline", "crossinline"]

/** The modifiers that each kind of declaration can have, if it stands in the right place. */
function modifiersFor(declaration: Element): readonly string[] {
  switch (declaration.kind) {
    case "ClassDeclaration":
      if (declaration.has("annotation")) return [...visibilities, "annotation"]
      return [...visibilities, "open", "final", "abstract", "sealed", "inner", "data", "inline", "value"]
    case "InterfaceDeclaration":
      return [...visibilities, "open", "abstract", "sealed", "fun"]
    case "EnumDeclaration":
      return [...visibilities, "final"]
    case "ObjectDeclaration":
      return [...visibilities, "final", ...(isCompanion(declaration) ? [] : ["data"])]
    case "FunctionDeclaration":
      return [...ofMembers, ...ofFunctions, "inline"]
    case "PropertyDeclaration":
    case "VariableDeclaration":
      return [...ofMembers, "lateinit", "const", "inline"]
    case "Parameter":
      return declaresProperty(declaration) ? [...ofMembers, ...ofParameters] : ofParameters
    case "Accessor":
      return [...visibilities, "inline"]
    case "TypeParameter":
      return ["out", "reified"]
    case "EnumEntry":
    case "InitBlock":
      return []
    default:
      return visibilities
  }
}

const notOnLocals = [...visibilities, "override", "const", "inner", "sealed", "inline", "value", "annotation"]
const onlyOnMembersAndClasses = ["open", "final", "abstract"]

function outsideClass(declaration: Element, word: string): Message | undefined {
  const { library } = declaration.source.program
  const needsClass = onlyOnMembersAndClasses.includes(word) && !isClassLike(declaration)
  // Only the compiler for the JVM refuses a local `inline fun`.
  const isAllowed = word === "inline" && declaration.kind === "FunctionDeclaration" && library?.platform !== "jvm"
  if (isAllowed) return undefined
  if (isLocal(declaration)) return needsClass || notOnLocals.includes(word) ? [say.OnLocal, word] : undefined
  // A script compiles to a class, so its top-level declarations are members.
  const lacksClass = (needsClass || word === "inner") && !isScript(declaration.source)
  return lacksClass || word === "override" || word === "protected" ? [say.OutsideClass, word] : undefined
}

/** The modifiers that the members of a class cannot have. */
function ruledOutIn(owner: Element): readonly string[] {
  if (owner.kind === "InterfaceDeclaration") return ["protected", "internal", "final", "inner"]
  if (owner.kind === "ObjectDeclaration") return isCompanion(owner) ? ["inner"] : ["protected", "inner"]
  return owner.has("annotation") ? ["protected", "internal", "private", "inner"] : []
}

function whyMisplaced(declaration: Element, word: string): Message | undefined {
  const isParameter = declaration.kind === "Parameter"
  const owner = classAround(declaration)
  if (!modifiersFor(declaration).includes(word)) {
    return [isParameter && owner && ofMembers.includes(word) ? say.OnParameter : say.WrongKind, word]
  }
  if (isParameter && word === "abstract") return say.AbstractParameter
  if (!owner) return declaration.is("Declaration") ? outsideClass(declaration, word) : undefined
  return ruledOutIn(owner).includes(word) ? [say.NotInThisClass, word, definitionOf(owner).name] : undefined
}

function misplacedOf(declaration: Element): Mistake | undefined {
  for (const modifier of modifiersOf(declaration)) {
    const reason = unchecked.includes(modifier.name) ? undefined : whyMisplaced(declaration, modifier.name)
    if (reason) return error(code, modifier, reason, removeModifier(modifier))
  }
  return undefined
}

/** Only the first abstract member gets the error, since making the class abstract mends them all. */
function abstractInConcrete(declaration: Element): Mistake | undefined {
  const modifier = modifierOf(declaration, "abstract")
  const owner = modifier && definitionOf(declaration).owner
  if (!modifier || !owner || owner.kind === "interface" || owner.kind === "enum") return undefined
  if (isAbstractClass(owner.element)) return undefined
  const first = declaration.parent?.children.find(member => !isClassLike(member) && member.has("abstract"))
  if (first !== declaration) return undefined
  const open = modifierOf(owner.element, "open")
  const fix = open ? changeWord(open, "abstract") : addModifier(owner, "abstract", declaration)
  return error(code, modifier, say.AbstractInConcrete, owner.kind === "class" ? fix : undefined)
}

const check: Rule = declaration => {
  if (!modifiersOf(declaration).length || declaration.parent?.kind === "ParameterTypes") return undefined
  return clashOf(declaration) ?? misplacedOf(declaration) ?? abstractInConcrete(declaration)
}

const others = ["VariableDeclaration", "TypeAliasDeclaration", "EnumEntry", "Accessor", "TypeParameter"] as const
const initializers = ["PrimaryConstructor", "SecondaryConstructor", "InitBlock"] as const

export const invalidModifier = defineKind({
  code,
  phrases: say,
  structureRules: forNodes([...namedClasses, ...memberNodes, ...initializers, ...others], check),
})
