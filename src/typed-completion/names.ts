// The names at a place: in scope, after a dot, after an operand, or in an import.

import { annotatedType, classNameIn, type Element, infixNameOf, isArithmetic, isRange, ofKind, tokenOf } from "../ast"
import { operandOf } from "../language/completion/request"
import {
  classBehind,
  type Definition,
  importableScope,
  isAbstract,
  isClassifier,
  isFromLibrary,
  isValue,
  nonNull,
  objectOf,
  overriddenBy,
  packageOf,
  packagesOf,
  type Qualifier,
  qualifierOf,
  renderType,
  resolveTypeName,
  scopesAt,
  settle,
  staticMembers,
  typeOf,
} from "../semantics"
import { is } from "../syntax/nodes"
import { addUnimported, isGuessed } from "./imports"
import { asGroup, type List } from "./list"
import { addImportsFor, addNamesOn, addOnValue, type Filter, judgeBy } from "./receivers"
import { addStaticsOfUnimported } from "./statics"

const anything: Filter = () => true

/** A local variable cannot follow `::` */
const isReferable: Filter = ({ definition: { kind } }) =>
  kind === "function" || kind === "property" || kind === "class" || kind === "import"

const isInfix: Filter = ({ definition }) =>
  definition.kind === "function" &&
  [definition, ...overriddenBy(definition)].some(({ element }) => element.has("infix"))

/** Adds the packages directly inside one, or with an empty path the outermost. */
function addPackages(list: List, path: readonly string[], isGuess = false): void {
  const prefix = path.map(name => `${name}.`).join("")
  const inside = packagesOf(list.request.element.source.program).filter(name => name && name.startsWith(prefix))
  for (const label of new Set(inside.map(name => name.split(".")[path.length])))
    list.add({ label, type: "namespace" }, isGuess)
}

export function addNamesInScope(list: List, filter = anything): void {
  const { kind, element, from } = list.request
  const scopes = scopesAt(element, from)
  // Annotation classes are also arguments of other annotations: @OptIn(ExperimentalTime::class)
  const suitsAnnotations = kind === "annotation" || !!element.closest(ofKind("Annotation"))
  const isOffered: Filter = found => {
    const { definition } = found
    if (!isFromLibrary(definition)) return filter(found)
    if (kind === "template") return isValue(definition)
    return filter(found) && (definition.element.has("annotation") ? suitsAnnotations : kind !== "annotation")
  }
  const judge = judgeBy(list, isOffered)

  if (kind === "type" || kind === "annotation") {
    for (const scope of scopes) if (scope.kind !== "receiver") list.addGroup(asGroup(scope.find()), judge)
  } else {
    addNamesOn(list, {}, judge)
    for (const scope of scopes) {
      const receiver = scope.kind === "receiver" && scope.type()
      if (receiver) addImportsFor(list, receiver, isOffered)
    }
  }
  if (kind === "template") return
  addUnimported(list, judge)
  addPackages(list, [], true)
}

function addQualified(list: List, qualifier: Qualifier, filter: Filter): void {
  const { definition, packageName } = qualifier
  addNamesOn(list, { qualifier }, judgeBy(list, filter))
  const object = definition && objectOf(definition)
  if (object) addImportsFor(list, object, filter)
  if (packageName) addPackages(list, packageName.split("."))
}

/** After a dot in a type: `Shape.Circle`, `kotlin.time.Duration` */
function addNestedTypes(list: List, outer: Element): void {
  const type = outer.parent
  const declaration = type?.parent
  const isNewName = tokenOf(declaration, "fun") ?? tokenOf(declaration, "val") ?? tokenOf(declaration, "var")
  // Until its parameters follow, the name of an extension reads as a part of its receiver: fun Shape.area
  if (declaration && isNewName && annotatedType(declaration) !== type) return
  const name = outer.kind === "AnnotationName" ? outer : classNameIn(outer)
  const definition = name && resolveTypeName(name)
  if (definition)
    return list.addGroup(asGroup(staticMembers(classBehind(definition) ?? definition).filter(isClassifier)))
  const path = outer.text.split(".")
  list.addGroup(asGroup(importableScope(outer.source.program, path).find().filter(isClassifier)))
  addPackages(list, path)
}

function addReferences(list: List, operand: Element | undefined): void {
  if (!operand) return addNamesInScope(list, isReferable)
  list.add({ label: "class", type: "keyword" })
  const qualifier = qualifierOf(operand)
  addOnValue(list, qualifier?.type ?? settle(typeOf(operand)), isReferable)
  if (qualifier) addQualified(list, qualifier, isReferable)
}

export function addMembers(list: List): void {
  const { previous, inBackticks } = list.request
  const operand = operandOf(list.request)
  if (is(previous, "::")) return addReferences(list, operand)
  if (!operand) return
  if (!operand.is("Expression")) return addNestedTypes(list, operand)
  const qualifier = qualifierOf(operand)
  if (qualifier) return addQualified(list, qualifier, anything)

  const type = settle(typeOf(operand))
  if (type.kind === "unknown") addStaticsOfUnimported(list, operand)
  if (operand.kind === "SuperExpression") {
    const hasBody: Filter = ({ definition }) => !isAbstract(definition)
    return addNamesOn(list, { receiver: type, receiverElement: operand }, judgeBy(list, hasBody))
  }
  const receiver = is(previous, "?.") ? nonNull(type) : type
  addOnValue(list, receiver, anything, inBackticks ? undefined : previous?.from)
  // No declaration has the `invoke` of a function type.
  if (receiver.kind === "function" && !receiver.nullable)
    list.add({ label: "invoke", type: "method", detail: ` ${renderType(receiver)}`, facts: { isOwnMember: true } })
}

const isUnary = ofKind("CallExpression", "MemberExpression", "IndexExpression", "PrefixExpression", "PostfixExpression")

/** Whether an infix call that follows would take all of an expression as its receiver: `a + b to c` */
function bindsTighterThanInfix(element: Element): boolean {
  if (element.kind === "BinaryExpression") return isArithmetic(element) || isRange(element) || !!infixNameOf(element)
  return isUnary(element)
}

export function addInfixFunctions(list: List): void {
  const { previous, element } = list.request
  if (!previous) return
  const endsHere = ({ to }: Element): boolean => to === previous.to
  let operand = element.source.root.innermostAt(previous.to - 1).closest(outer => outer.is("Expression"))
  if (!operand || !endsHere(operand)) return
  while (operand.parent && endsHere(operand.parent) && bindsTighterThanInfix(operand.parent)) operand = operand.parent
  addOnValue(list, settle(typeOf(operand)), isInfix)
}

export function addImportPath(list: List): void {
  const { region, from, element } = list.request
  const { program } = element.source
  const written = /import\s+(.*)$/.exec(region.text(region.lineStart(from), from))?.[1] ?? ""
  const path = written.replace(/[\s`]/g, "").split(".").slice(0, -1)
  addPackages(list, path)
  if (!path.length) return
  const everyReceiver = { has: () => true }
  const declared = importableScope(program, path).find(undefined, everyReceiver)
  // Of a package that is only partly known most names are missing, and `Executor` is not an unfinished `Executors`.
  const isPartial = ({ element: { source } }: Definition): boolean => isGuessed(program, packageOf(source))
  list.addGroup(asGroup(declared), ({ definition }) => ({ isGuess: isPartial(definition) }))
}
