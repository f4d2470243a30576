// Finds the facts that an option is ranked by.

import {
  annotatedType,
  classBodyOf,
  declaredNameOf,
  hasInitializer,
  isAbstractClass,
  parametersOf,
  primaryConstructorOf,
  supertypeListOf,
  tokenOf,
} from "../../ast"
import { humps, lowerCaseParts } from "../../language/completion/match"
import type { Request } from "../../language/completion/request"
import {
  builtinName,
  classBehind,
  declaredType,
  type Definition,
  Fit,
  fit,
  importsOf,
  isClass,
  isClassifier,
  isFromLaterVersion,
  isFromLibrary,
  isJava,
  isSubclass,
  isValue,
  isVar,
  isVisible,
  mentions,
  nonNull,
  selfType,
  type Type,
} from "../../semantics"
import { is } from "../../syntax/nodes"
import { sharesIn } from "../usage"
import { type Expectation, expectationAt } from "./expectation"
import { type Mention, mentionsNear } from "./mentions"
import { picks } from "./picks"
import type { Facts } from "./score"
import { isCaughtType, situationAt } from "./situation"

/** A share of uses below this cannot be told from none. */
const LeastShare = 0.0001

/** What lies this many lines, or picks, back counts half. */
const HalfDistance = 3

const closeness = (distance: number): number => HalfDistance / (HalfDistance + distance)

/** Whether a name is the program's own, so that the counts say nothing about it. */
function isOwn(definition: Definition): boolean {
  return !isFromLibrary(definition) && (!definition.isGenerated || definition.kind === "variable")
}

function nearnessOf(definition: Definition, { element, from }: Request): Facts {
  const { kind, owner, isExtension, nameElement } = definition
  if (!isOwn(definition) || (kind === "object" && !nameElement)) return {}
  const isLocal = kind === "variable" || kind === "parameter"
  const isOwnMember = !isLocal && (!!owner || isExtension)
  const around = definition.element
  const isEnclosing = around.source === element.source && around.from < from && from < around.to
  return { isLocal, isOwnMember, isOwnTopLevel: !isLocal && !isOwnMember, isEnclosing }
}

/** Whether a function returns `Unit`. One with an expression body is taken to give a value. */
function givesNoValue(definition: Definition): boolean {
  const { kind, element, isGenerated } = definition
  if (kind !== "function" || isGenerated || hasInitializer(element)) return false
  return (annotatedType(element)?.text ?? "Unit") === "Unit"
}

/** Whether a library's extension does what a plainer one does, but into a given collection or as a sequence. */
function isVariant(definition: Definition): boolean {
  const { name, element, isExtension } = definition
  if (!isExtension || !isFromLibrary(definition)) return false
  if (name.endsWith("To")) return declaredNameOf(parametersOf(element)[0])?.name === "destination"
  return name.endsWith("Sequence") && !name.startsWith("as")
}

function roleOf(definition: Definition, isStatement: boolean): Facts {
  if (isVariant(definition)) return { isVariant: true }
  if (givesNoValue(definition)) return isStatement ? { isAction: true } : { lacksValue: true }
  return { isIdle: isStatement && isValue(definition) && !isVar(definition) }
}

/**
 * Whether a class's name can start an expression: it is an object, can be constructed, or has more after a dot. A list
 * may hold thousands of a library's classes, whose bodies are not parsed yet. So only the text of a body is searched.
 */
function startsExpression(definition: Definition, { element: place }: Request): boolean {
  const { kind, element } = definition
  const body = classBodyOf(element)?.text ?? ""
  if (kind === "object" || kind === "enum" || /\b(?:companion|class|object)\b/.test(body)) return true
  if (kind === "interface") return !!tokenOf(element, "fun")
  if (isAbstractClass(element)) return false
  const primary = primaryConstructorOf(element)
  if (primary && isVisible({ ...definition, owner: definition }, place, primary)) return true
  const secondary = body.match(/(?:private |protected )?constructor\b/g)
  return secondary ? secondary.includes("constructor") : !primary && !isJava(element)
}

/** Whether nobody can use a definition here, or only the runtime does, as it does `main`. */
function isUnusable(definition: Definition, request: Request): boolean {
  if (isFromLaterVersion(definition.element)) return true
  // Only the name is known of a class that a later JDK has.
  if (definition.kind === "import") return isFromLibrary(definition)
  if (definition.kind === "function") return definition.name === "main" && !definition.owner
  const needsValue = request.kind === "expression" || request.kind === "statement"
  return needsValue && isClass(definition) && !startsExpression(definition, request)
}

/** The type that naming or calling a definition gives. */
function typeGivenBy(definition: Definition): Type | undefined {
  if (!isClassifier(definition)) return definition.kind === "import" ? undefined : declaredType(definition)
  const behind = classBehind(definition)
  return behind && selfType(behind)
}

/** Type arguments that a call would infer are taken to fit. So is a nullable value, which `?:` or `!!` may follow. */
function suits(type: Type, expected: Type): boolean {
  const isGeneric = mentions(type, ({ kind }) => kind === "parameter")
  if (!isGeneric || type.kind !== "class") return fit(nonNull(type), expected) !== Fit.No
  return expected.kind === "class" && isSubclass(type.definition, expected.definition)
}

/** Whether a library's declaration gives a type from a package that has not been fetched: java.math.BigDecimal */
function wouldFetch(definition: Definition, { element }: Request): boolean {
  if (!isFromLibrary(definition)) return false
  const written = annotatedType(definition.element) ?? supertypeListOf(definition.element)
  const packages = written?.text.match(/\b[a-z]\w*(?:\.[a-z]\w*)+/g) ?? []
  return packages.some(name => !element.source.program.library?.isAtHand(name))
}

function typeFactsOf(definition: Definition, { types }: Expectation, request: Request): Facts {
  const { previous } = request
  if (!types.length || is(previous, "::") || wouldFetch(definition, request)) return {}
  const type = typeGivenBy(definition)
  if ((type?.kind !== "class" && type?.kind !== "function") || builtinName(type) === "Nothing") return {}
  if (types.some(expected => suits(type, expected))) return { suitsType: true }
  // Elsewhere a dot or an operator may yet lead to the expected type.
  return { missesType: true, isUnsuited: isClassifier(definition) && (is(previous, "throw") || isCaughtType(request)) }
}

function historyOf(name: string, request: Request): Facts {
  const { kind, from } = request
  const { doc } = request.region
  const { byName, leadOf } = mentionsNear(request)
  const all = byName.get(name)
  if (!all) return {}
  const linesAgo = (mention: Mention | undefined): number =>
    mention ? doc.lineAt(from).number - doc.lineAt(mention.from).number : Infinity
  const lastOf = (some: readonly Mention[]): Mention | undefined => some.filter(each => each.from < from).at(-1)
  const uses = all.filter(({ role }) => role === (kind === "member" ? "member" : "name"))
  const lead = leadOf(from)
  const declarations = all.filter(({ role }) => role === "declaration")
  return {
    recentUse: closeness(linesAgo(lastOf(uses))),
    recentDeclaration: closeness(linesAgo(lastOf(declarations))),
    frequency: Math.log(1 + uses.length),
    followsSameWord: uses.some(use => leadOf(use.from) === lead),
    isOnThisLine: linesAgo(lastOf(uses)) === 0,
    isUnused: declarations.length > 0 && !uses.length,
  }
}

/** Gives the facts about each name at a place. A keyword or a word has no definition. */
export function factsAt(request: Request): (name: string, definition?: Definition) => Facts {
  const { keys, isStatement } = situationAt(request)
  const shareOf = sharesIn(keys)
  const expectation = expectationAt(request)
  const expectedWords = expectation.names.flatMap(name => lowerCaseParts(name, humps))
  const picked = request.context.state.field(picks, false) ?? []
  const imported = new Set(importsOf(request.element.source).map(({ name }) => name))
  return (name, definition) => {
    // For the program's own names, the file's history stands in for both the counts and the reader's picks.
    const isOwnName = !!definition && isOwn(definition)
    const share = isOwnName ? 0 : shareOf(name)
    const resembles = expectedWords.length > 0 && lowerCaseParts(name, humps).some(word => expectedWords.includes(word))
    const facts: Facts = {
      usage: Math.log(1 + share / LeastShare),
      resemblesName: resembles,
      namesType: resembles && request.kind === "type",
      recentPick: !isOwnName && picked.includes(name) && closeness(picked.indexOf(name)),
      ...historyOf(name, request),
    }
    if (!definition) return facts
    const isImported = imported.has(name) && isFromLibrary(definition)
    if (isImported) facts.isUnused = !facts.frequency
    facts.isImported = isImported
    // If public code uses an interface at such a place, a function has the same name: List(3) { it }
    facts.isUnusable = !share && isUnusable(definition, request)
    const typeFacts = typeFactsOf(definition, expectation, request)
    return Object.assign(facts, nearnessOf(definition, request), roleOf(definition, isStatement), typeFacts)
  }
}
