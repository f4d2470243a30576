// Whether the first option is selected, so that Enter takes it. That must never rewrite a name that is finished, and a
// name that is not known may be finished all the same: it may be from a file or a library that is not at hand.

import { type Completion, CompletionContext } from "@codemirror/autocomplete"
import { type EditorState, Facet } from "@codemirror/state"
import { classNameIn } from "../ast"
import { snapshotOf } from "../editor/snapshot"
import { isSnippet, standsElsewhere, startsHump } from "../language/completion/keep-enter"
import { type Place, placeAt, takesNames } from "../language/completion/place"
import { operandOf, type Request } from "../language/completion/request"
import { parsedRegionAt } from "../language/parsed"
import {
  fullEngine,
  hasUnseenStarImport,
  type Import,
  importedBy,
  importsInForce,
  inheritsUnknown,
  isFromLibrary,
  occurrenceAt,
  packageOf,
  qualifierOf,
  resolveTypeName,
  scopesAt,
  settle,
  type Type,
  typeOf,
  unseenOriginsOf,
} from "../semantics"
import { literalAt } from "../syntax/literals"
import { is } from "../syntax/nodes"
import { isCapitalized } from "../syntax/readers"
import { typedRequest } from "./offers"
import type { Option } from "./option"
import { takesCall } from "./suffixes"

/**
 * Where a word that is no option may yet be declared.
 * - `nowhere`: all that it could mean is at hand.
 * - `unlikely`: the file shows no sign of a project around it.
 * - `package`: only at the top level of another file in the package.
 * - `anywhere`: it may be a member of a type that is not at hand, or come from a star import or a script's host.
 */
type Elsewhere = "nowhere" | "unlikely" | "package" | "anywhere"

/** Whether the host has said that the program has no files but those at hand. */
export const wholeProgramFacet = /* @__PURE__ */ Facet.define<boolean, boolean>({ combine: all => all.includes(true) })

/** The line that is being typed is nearly always broken, so broken code does not count. */
function isAllAtHand({ context: { state }, from }: Request, word: string): boolean {
  const source = state.facet(wholeProgramFacet) && snapshotOf(state).sourceAt(from, { ...fullEngine, isWhole: true })
  if (!source) return false
  return unseenOriginsOf(source.root.innermostAt(from), word, "declaration").every(origin => origin === "brokenCode")
}

const isPlatform = (path: string): boolean => /^(?:kotlin|java)\./.test(path)

const isOrExtendsUnknown = (type: Type | null): boolean => !!type && (type.kind === "unknown" || inheritsUnknown(type))

/** Whether the word may be a member of a type that is not at hand, with a dot or through an implicit receiver. */
function mayBeUnknownMember(request: Request): boolean {
  const { kind, element, from } = request
  const operand = kind === "member" && operandOf(request)
  if (!operand)
    return scopesAt(element, from).some(scope => scope.kind === "receiver" && isOrExtendsUnknown(scope.type()))
  if (!operand.is("Expression")) return !resolveTypeName(classNameIn(operand) ?? operand)
  const qualifier = qualifierOf(operand)
  return qualifier ? !qualifier.type || isOrExtendsUnknown(qualifier.type) : isOrExtendsUnknown(settle(typeOf(operand)))
}

/** How far from the cursor the file is searched for classes that are not at hand. */
const SearchDistance = 2000

/** A type that is not declared is a sign of other files: `fun show(view: View)` */
function namesUnknownClass({ element: { source }, from, region }: Request): boolean {
  const start = Math.max(0, from - SearchDistance)
  return [...region.text(start, from + SearchDistance).matchAll(/\b[A-Z]/g)].some(({ index }) => {
    const name = source.root.innermostAt(start + index)
    const isOtherType = name.kind === "TypeName" && name.from !== from && name.parent?.kind !== "QualifiedType"
    return isOtherType && !resolveTypeName(name)
  })
}

function elsewhereFor(request: Request, word: string): Elsewhere {
  const { kind, element, region, from } = request
  const { source } = element
  if (kind === "import") {
    const path = region.text(region.lineStart(from), from).replace(/^\s*import\s+/, "")
    return isPlatform(path) ? "unlikely" : "anywhere"
  }
  if (!takesNames(request) && kind !== "operator") return "nowhere"
  if (mayBeUnknownMember(request)) return "anywhere"
  if (isAllAtHand(request, word)) return "nowhere"

  const isUnseen = (item: Import): boolean =>
    item.name === undefined ? hasUnseenStarImport(source) : importedBy(item)[0].kind === "import"
  const unseen = importsInForce(source).filter(item => !isPlatform(`${item.path[0]}.`) && isUnseen(item))
  if (source.script || unseen.some(({ name }) => name === undefined)) return "anywhere"
  return packageOf(source) || unseen.length || namesUnknownClass(request) ? "package" : "unlikely"
}

/** Whether the word stops in the middle of a word of the label. `item` is a word by itself beside `items`. */
function breaksOff(word: string, { label }: Option): boolean {
  if (label === word || !label.startsWith(word) || startsHump(label, word.length)) return false
  // Hardly a word ends with one of these letters doubled: Scann
  if (/([gmnrt])\1$/.test(word)) return true
  return !/^(?:e?[sd]|.?(?:e[dr]|ing|ion|able)|r)(?!\p{Ll})/u.test(label.slice(word.length))
}

/** A last hump without a vowel is no word: `tr`, `textV` */
const endsInFragment = (word: string): boolean => word.length > 1 && /(?:^|(?=[A-Z]))[^aeiouyAEIOUY\d_]+$/.test(word)

/** Whether the word is the first letters of all humps of the label: `uN` for `userName` */
const areInitials = (word: string, { label }: Option): boolean =>
  word.length > 1 && word === label[0] + label.slice(1).replace(/\P{Lu}/gu, "")

/** Whether the word is to be taken for the start of `first`, and not for a name that is declared elsewhere. */
function isUnfinished(word: string, first: Option, elsewhere: Elsewhere, { kind }: Place): boolean {
  const needsImport = first.importFrom !== undefined
  switch (elsewhere) {
    case "nowhere":
      return true
    case "unlikely":
      if (first.facts?.isWord) return breaksOff(word, first)
      if (!isCapitalized(word)) return true
      // A learner's other files mostly hold classes, which have a plain word for a name: Event, Car
      if (/.\p{Lu}/u.test(word)) return first.label.startsWith(word[0])
      return needsImport ? breaksOff(word, first) : first.label.startsWith(word)
    case "package":
      if (needsImport) return false
      if (!isCapitalized(word)) return first.label === word || breaksOff(word, first) || areInitials(word, first)
      // The classes of one package are often named alike: Book, Bookmark
      return breaksOff(word, first) && !!first.definition && isFromLibrary(first.definition) && word.length > 3
    case "anywhere":
      // Spelling cannot tell an inherited `time` from the start of `timeout`. But `LOGGER.tr` is no name.
      return kind === "member" && !needsImport && breaksOff(word, first) && endsInFragment(word)
  }
}

/** Whether the file already uses the word as a name that it does not declare. */
function isUsedUnresolved({ context, element }: Request, word: string): boolean {
  return standsElsewhere(context.state, word, start => {
    const occurrence = occurrenceAt(element.source, start)
    return !!occurrence?.element && !occurrence.definition
  })
}

/** No line ends with the name of a function that is being declared, nor with a name right after `override`. */
function needsMore({ kind, previous }: Place, first: Completion): boolean {
  if (kind === "declaration") return first.type !== "keyword" && !isSnippet(first)
  return kind === "override" && is(previous, "fun")
}

/** The name of a function is not yet a call. */
function lacksBrackets(option: Option, request: Request): boolean {
  return takesCall(request) && option.overloads?.()[0]?.kind === "function"
}

export function looksFinished(state: EditorState, listed: Place, completions: readonly Completion[]): boolean {
  const options = completions as readonly Option[]
  const [first] = options
  const pos = state.selection.main.from
  const word = state.sliceDoc(listed.from, pos)
  if (!word || needsMore(listed, first)) return !word

  const context = new CompletionContext(state, pos, false)
  const place = placeAt(context)
  const exact = options.filter(option => option.label === word && !isSnippet(option))
  if (!place) return exact.length > 0 || isInRawString(state, pos)
  const request = typedRequest(place, context)
  if (!exact.every(option => lacksBrackets(option, request))) return true
  if (listed.wasAsked || (isSnippet(first) && first.label === word)) return false
  // At the top level hardly a line is a bare name.
  if (request.kind === "topLevel" && first.type === "keyword") return false
  const elsewhere = elsewhereFor(request, word)
  return !isUnfinished(word, first, elsewhere, request) || (elsewhere !== "nowhere" && isUsedUnresolved(request, word))
}

/** In a raw string a line may end with text that looks like a member: $name.txt */
function isInRawString(state: EditorState, pos: number): boolean {
  const region = parsedRegionAt(state, pos)
  return !!region && is(literalAt(region, pos), "RawStringLiteral")
}
