// Names and brackets that are used as a value, and are none: val a = String

import {
  argumentListsOf,
  calledName,
  calleeOf,
  conditionsOf,
  descendants,
  type Element,
  explicitReceiverOf,
  expressionIn,
  isAnnotated,
  isGenericName,
  memberNameOf,
  ofKind,
  wrapped,
} from "../../../ast"
import { appendCall } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  argumentsIn,
  builtinName,
  type Definition,
  expectedType,
  type Found,
  hasUnseenCandidates,
  isClassifier,
  isFromLibrary,
  lookUp,
  objectOf,
  qualifierOf,
  selectionOf,
} from "../../../semantics"
import { classAround } from "../declarations/places"
import { declared, unless } from "../degree"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"

const code = "not-a-value"

const say = {
  Class: "$1 is a class, and not a value: make one with '$1(…)'",
  ClassInWhen: "$1 is a class, and not a value: test for it with 'is $1'",
  ClassInAnnotation: "$1 is a class, and not a value: name it with '$1::class'",
  Package: "'$1' is a package, and not a value: name something in it after a dot",
  Enum: "$1 is an enum, and not a value: name one of its entries after a dot",
  Type: "$1 is a type, and not a value: use a variable or an object of that type",
  Brackets: "Kotlin has no lists in square brackets: write 'listOf(…)', 'mutableListOf(…)' or 'arrayOf(…)'",
  LocalReference:
    "'::' can refer to a function or a property, but not to a local variable or a parameter: use a lambda",
  Wrap: "Change to '$1(…)'",
}

const takesQualifier = ofKind("MemberExpression", "CallExpression", "CallableReference")

/** Whether a dot, `::` or arguments follow, before which the name of a class is allowed. */
function isQualifierOrCallee(access: Element): boolean {
  const value = wrapped(access)
  return takesQualifier(value.parent) && expressionIn(value.parent) === value
}

/** Where a class has no object, the compiler goes on looking for a value of that name. */
function hasNamesakeValue(access: Element): boolean {
  const { site } = selectionOf(access)
  if (!site) return true
  const isOther = ({ definition }: Found): boolean =>
    !isClassifier(definition) ? definition.kind !== "function" : !!objectOf(definition)
  return hasUnseenCandidates(site) || lookUp(site).flat().some(isOther)
}

/** A value of that name in another file would be meant instead, unless the name follows a qualifier. */
function unlessValueElsewhere(access: Element, mistake: Mistake): Mistake | undefined {
  const { site } = selectionOf(access)
  return site && !site.qualifier ? unless(declared(access, site.name), () => mistake) : mistake
}

/** The class without an object that a name surely means. */
function bareClassAt(access: Element): Definition | undefined {
  const definition = qualifierOf(access)?.definition
  if (!definition || objectOf(definition) || hasNamesakeValue(access)) return undefined
  // A compiler plugin may give an annotated class a companion.
  return isFromLibrary(definition) || !isAnnotated(definition.element) ? definition : undefined
}

/** A package name without a dot is reported by `unresolved-name`. */
function packageAsValue(access: Element, name: Element): Mistake | undefined {
  const packageName = access.kind === "MemberExpression" && qualifierOf(access)?.packageName
  return packageName && !hasNamesakeValue(access) ? error(code, name, [say.Package, packageName]) : undefined
}

function classAsValue(access: Element, name: Element, { kind }: Definition): Mistake {
  const { parent } = access
  if (parent?.kind === "WhenEntry" && conditionsOf(parent).includes(access)) {
    return error(code, name, [say.ClassInWhen, name.name], insertAt(access.from, "is "))
  }
  if (kind === "class") return error(code, name, [say.Class, name.name], appendCall(access, "()"))
  return error(code, name, [kind === "enum" ? say.Enum : say.Type, name.name])
}

const checkName: Rule = access => {
  const name = calledName(access)
  if (!name || isQualifierOrCallee(access)) return undefined
  const definition = bareClassAt(access)
  return definition
    ? unlessValueElsewhere(access, classAsValue(access, name, definition))
    : packageAsValue(access, name)
}

/** A class with type arguments lacks the parentheses of its constructor call: val a = ArrayList<Int> */
const checkGenericName: Rule = call => {
  if (!isGenericName(call) || isQualifierOrCallee(call)) return undefined
  const name = calledName(call)
  if (!name || bareClassAt(calleeOf(call))?.kind !== "class") return undefined
  return unlessValueElsewhere(calleeOf(call), error(code, name, [say.Class, name.name], insertAt(call.to, "()")))
}

/** An argument of an annotation lacks its `::class`: @Throws(IOException) */
const checkAnnotation: Rule = annotation => {
  const given = argumentListsOf(annotation).flatMap(argumentsIn)
  return given.flatMap(({ value }) => {
    const name = value && value.kind !== "CallExpression" && bareClassAt(value) && calledName(value)
    if (!name) return []
    const mistake = error(code, name, [say.ClassInAnnotation, name.name], insertAt(name.to, "::class"))
    return unlessValueElsewhere(value, mistake) ?? []
  })
}

/** Changes the brackets of a literal, and of those inside it, into calls: [[1]] becomes listOf(listOf(1)) */
function callFactory(literal: Element, factory: string): Fix {
  const changes = descendants(literal, ofKind("CollectionLiteral")).flatMap(({ from, to }) => [
    { from, to: from + 1, insert: `${factory}(` },
    { from: to - 1, to, insert: ")" },
  ])
  return { name: [say.Wrap, factory], changes }
}

function factoriesFor(literal: Element): string[] {
  const name = builtinName(expectedType(literal))
  if (!/(Array|List|Set)$/.test(name)) return ["listOf", "mutableListOf", "arrayOf"]
  return [`${name.replace(/^U?[A-Z]/, head => head.toLowerCase())}Of`]
}

/** Square brackets make an array only in the arguments and the default values of an annotation. */
const checkBrackets: Rule = literal => {
  const isAllowed = (outer: Element): boolean => outer.kind === "Parameter" && !!classAround(outer)?.has("annotation")
  if (literal.closest(isAllowed) || literal.parent?.kind === "CollectionLiteral") return undefined
  return error(code, literal, say.Brackets, () => factoriesFor(literal).map(factory => callFactory(literal, factory)))
}

const checkReference: Rule = reference => {
  const name = explicitReceiverOf(reference) ? undefined : memberNameOf(reference)
  const site = name && selectionOf(reference).site
  if (!name || !site || !selectionOf(reference).hasFailed) return undefined
  const found = lookUp(site).flat()
  const isOnlyLocal =
    found.length > 0 && found.every(({ definition: { kind } }) => kind === "variable" || kind === "parameter")
  return isOnlyLocal ? unless(declared(reference, name.name), () => error(code, name, say.LocalReference)) : undefined
}

export const notAValue = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(["VariableName", "MemberExpression"], checkName),
    CallExpression: checkGenericName,
    Annotation: checkAnnotation,
    CollectionLiteral: checkBrackets,
    CallableReference: checkReference,
  },
})
