// Two declarations of one name that nothing tells apart.

import {
  annotationNamesOf,
  annotationsOf,
  classBodyOf,
  contextListOf,
  type Element,
  headOf,
  isAbstractClass,
  parametersOf,
  primaryConstructorOf,
  receiverTypeOf,
  typeParametersOf,
} from "../../../ast"
import { error, warning } from "../../../report/finding"
import {
  constructorsOf,
  declaredConstructorsOf,
  declaredIn,
  type Definition,
  definitionOf,
  definitionsOf,
  directSupertypes,
  isClassifier,
  isScript,
  ownMembers,
  parameterType,
  receiverType,
  rivalsOf,
  substitute,
  type Type,
} from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { areSame, renaming } from "../types/relations"
import { classAround, inputAnnotationsOf, isLocal, memberNodes, namedClasses } from "./places"

const code = "redeclaration"

const say = {
  DeclaredTwice: "'$1' is already declared here: rename or remove one of them",
  SameParameters: "Another '$1' here takes the same types: a result or a parameter's name does not tell them apart",
  SameConstructor: "Another constructor takes the same types: change or remove one of them",
  InOtherFile: "'$1' is also declared in $2: rename or remove one of them, unless the files are in different modules",
  InUnnamedFile:
    "'$1' is also declared in another file: rename or remove one of them, unless that is in another module",
  Generated: "A data class gets this '$1' by itself: rename or remove yours",
}

/** Context parameters may tell two declarations apart, as may an annotation that hides one or that a plugin reads. */
function mayDifferOtherwise(a: Element, b: Element): boolean {
  const [own, others] = [a, b].map(annotationNamesIn)
  const hasContext = contextListOf(a) ?? contextListOf(b)
  return !!hasContext || own.join() !== others.join() || own.some(name => /Deprecated|SinceKotlin/.test(name))
}

function annotationNamesIn(declaration: Element): string[] {
  const own = annotationsOf(declaration).flatMap(annotationNamesOf)
  return [...own.map(({ name }) => name), ...inputAnnotationsOf(declaration)]
}

/** The receiver, the parameters and the bounds of the type parameters, one list for each. */
function overloadTypesOf(element: Element): (readonly Type[])[] {
  const receiver = receiverType(element)
  const bounds = typeParametersOf(element).map(directSupertypes)
  return [receiver ? [receiver] : [], parametersOf(element).map(parameterType), ...bounds]
}

/** A key that is the same for signatures with as many types in each list, and with `vararg` in the same places. */
function arityOf(element: Element): string {
  const varargs = parametersOf(element).map(parameter => parameter.has("vararg"))
  return [...overloadTypesOf(element).map(({ length }) => length), ...varargs].join()
}

/** Whether it is sure that nothing tells two functions, constructors or extensions apart. */
function haveSameSignature(a: Element, b: Element): boolean {
  if (arityOf(a) !== arityOf(b)) return false
  const others = overloadTypesOf(b).flat()
  const asOwn = renaming(b, a)
  const isShared = (type: Type, index: number): boolean => areSame(type, substitute(others[index], asOwn))
  return overloadTypesOf(a).flat().every(isShared) && !mayDifferOtherwise(a, b)
}

/** The constructors that a function with the name of their class can conflict with. */
function constructorElementsOf(definition: Definition): Element[] {
  const { kind, element } = definition
  if (kind !== "class" || isAbstractClass(element) || typeParametersOf(element).length) return []
  const declared = constructorsOf(definition).map(constructor => constructor.element ?? element)
  return declared.filter(each => !each.has("private") && !each.has("protected"))
}

function areInConflict(a: Definition, b: Definition): boolean {
  if ([a, b].some(({ element }) => element.has("expect") || element.has("actual"))) return false
  if (a.kind === "function" && b.kind === "function") return haveSameSignature(a.element, b.element)
  if (b.kind === "function") return areInConflict(b, a)
  if (a.kind === "function") return constructorElementsOf(b).some(each => haveSameSignature(a.element, each))
  if (isClassifier(a) && isClassifier(b)) return true
  if (a.isExtension || b.isExtension) return haveSameSignature(a.element, b.element) && a.kind === b.kind
  const hasLocalNamespace = isClassifier(a) !== isClassifier(b) && isLocal(a.element)
  return !hasLocalNamespace && !mayDifferOtherwise(a.element, b.element)
}

function namesakesOf({ name, owner }: Definition, declaration: Element): Definition[] {
  const { parent, kind } = declaration
  if (kind === "Parameter" || kind === "TypeParameter" || kind === "ForClause") {
    const siblings = kind === "ForClause" ? [declaration] : (parent?.children.filter(each => each.kind === kind) ?? [])
    return siblings.flatMap(definitionsOf).filter(each => each.name === name)
  }
  if (!owner) return declaredIn(parent ?? undefined, name)
  const written = ownMembers(owner, name).filter(({ isGenerated }) => !isGenerated)
  return [...written, ...declaredIn(classBodyOf(owner.element), name)]
}

function earlierConflictOf(definition: Definition, declaration: Element): Definition | undefined {
  const isEarlier = ({ element }: Definition): boolean => element.from < definition.element.from
  return namesakesOf(definition, declaration).find(other => isEarlier(other) && areInConflict(other, definition))
}

/** The second declaration gets the error. */
const checkName: Rule = declaration => {
  const repeated = definitionsOf(declaration).find(definition => earlierConflictOf(definition, declaration))
  if (!repeated?.nameElement) return undefined
  // A script may declare a name twice at its top level. The compiler reports only the ambiguous uses.
  if (declaration.parent?.kind === "Script" && isScript(declaration.source)) return undefined
  const phrase = repeated.kind === "function" ? say.SameParameters : say.DeclaredTwice
  return error(code, repeated.nameElement, [phrase, repeated.name])
}

/** Each file may have a `main`, and what is private to a file conflicts with nothing in another. */
const checkOtherFiles: Rule = declaration => {
  if (declaration.parent?.kind !== "Script" || isScript(declaration.source)) return undefined
  const definition = definitionOf(declaration)
  const { name, nameElement } = definition
  if (!nameElement || name === "main" || declaration.has("private")) return undefined
  const rival = rivalsOf(definition).find(other => areInConflict(other, definition))
  if (!rival) return undefined
  const file = rival.element.source.fileName
  return warning(code, nameElement, file === undefined ? [say.InUnnamedFile, name] : [say.InOtherFile, name, file])
}

const checkConstructor: Rule = constructor => {
  const owner = classAround(constructor)
  const all = owner ? declaredConstructorsOf(owner) : []
  const isRepeated = all.some(other => other.from < constructor.from && haveSameSignature(other, constructor))
  return isRepeated ? error(code, headOf(constructor), say.SameConstructor) : undefined
}

const checkGenerated: Rule = method => {
  const { name, owner, nameElement } = definitionOf(method)
  if (!nameElement || !owner?.element.has("data")) return undefined
  if (!ownMembers(owner, name).some(each => each.isGenerated)) return undefined
  const constructor = primaryConstructorOf(owner.element)
  const takesNothing = !parametersOf(method).length && !typeParametersOf(method).length && !receiverTypeOf(method)
  const isSame = name === "copy" ? constructor && haveSameSignature(method, constructor) : takesNothing
  return isSame ? error(code, nameElement, [say.Generated, name]) : undefined
}

const named = ["VariableDeclaration", "TypeAliasDeclaration", "EnumEntry", "TypeParameter", "ForClause"] as const

export const redeclaration = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes([...namedClasses, ...memberNodes, ...named], [checkName, checkOtherFiles]),
    FunctionDeclaration: [checkName, checkOtherFiles, checkGenerated],
    SecondaryConstructor: checkConstructor,
  },
})
