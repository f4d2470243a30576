// Works out all that fits a place, once for both of the sources that show it.

import type { Completion, CompletionContext } from "@codemirror/autocomplete"
import type { EditorState } from "@codemirror/state"
import { surroundingsOf } from "../editor/snapshot"
import { isSnippet } from "../language/completion/keep-enter"
import { keywordsAt } from "../language/completion/keywords"
import { type Place, placeAt, takesNames } from "../language/completion/place"
import { type Request, requestAt } from "../language/completion/request"
import type { Offer } from "../language/completion/source"
import { type Definition, type Found, fullEngine, type Library, settingsFor } from "../semantics"
import { addNamedArguments } from "./arguments"
import { addBranches } from "./branches"
import { addLabels } from "./labels"
import { addLambdaParameters, matcherInLambda } from "./lambdas"
import { List, type Part } from "./list"
import { coversInside, looseMatcherFor } from "./match"
import { addImportPath, addInfixFunctions, addMembers, addNamesInScope } from "./names"
import type { Option } from "./option"
import { addOverrides } from "./overrides"
import { type Apply, applyAnew, type Finder } from "./pick"
import { rank } from "./relevance"
import { addAbbreviations, addPostfixForms } from "./shorthands"
import { addSuggestions } from "./suggestions"
import { addWords } from "./words"

export interface Offers {
  /** The names that the program declares or imports. */
  readonly own: Offer
  readonly added: Offer
  readonly keywords: Offer
}

function fill(list: List): void {
  const { request } = list
  switch (request.kind) {
    case "member":
      addMembers(list)
      addPostfixForms(list)
      return addWords(list)
    case "operator":
      return addInfixFunctions(list)
    case "label":
      return addLabels(list)
    case "classBody":
    case "override":
    case "declaration":
    case "parameter":
      return addOverrides(list)
    case "import":
      return addImportPath(list)
    default:
      if (!takesNames(request)) return
      addLambdaParameters(list)
      addAbbreviations(list)
      addBranches(list)
      addNamedArguments(list)
      addNamesInScope(list)
      addSuggestions(list)
      addWords(list)
  }
}

/** Only the declarations whose names match are parsed. `take` gets them one by one, and gives those to be listed. */
export function typedRequest(
  place: Place,
  context: CompletionContext,
  take = (declarations: Iterable<Definition>): Definition[] => [...declarations],
): Request {
  const settings = settingsFor(surroundingsOf(context.state), fullEngine)
  const whole = settings.library
  const library: Library | undefined = whole && {
    ...whole,
    all: (packageName, receivers, names = { has: request.wants }) => take(whole.each(packageName, receivers, names)),
  }
  const request = requestAt(place, context, { ...settings, library }, looseMatcherFor)
  return request
}

/** With a `label`, no other name is wanted. */
function listAt(place: Place, context: CompletionContext, label?: string): List {
  const request = typedRequest(place, context)
  const list = new List(label === undefined ? request : { ...request, wants: name => name === label })
  fill(list)
  return list
}

/** Records the definitions that a list would be made from, and makes no options. */
class DryRun extends List {
  readonly given: Definition[] = []

  override addGroup(group: readonly Found[]): void {
    for (const { definition } of group) this.given.push(definition)
  }
}

export interface Needs {
  /** From the library's packages. Each is parsed when it is reached. */
  readonly unparsed: readonly Iterable<Definition>[]
  /** The others, such as a receiver's members. */
  readonly found: readonly Definition[]
}

/** The definitions that the list at a place would be made from. */
export function needsAt(place: Place, context: CompletionContext): Needs {
  const unparsed: Iterable<Definition>[] = []
  const request = typedRequest(place, context, declarations => {
    unparsed.push(declarations)
    return []
  })
  const dryRun = new DryRun(request)
  fill(dryRun)
  return { unparsed, found: dryRun.given }
}

export const optionsLabelled: Finder = (context, label) => {
  const place = placeAt(context)
  if (!place) return undefined
  const { options, request } = listAt(place, context, label)
  return { request, options: options.filter(option => option.label === label) }
}

/** Has an option work out its text when it is picked. It is changed in place, since a copy would call its getters. */
export function writtenWhenPicked(option: Option): Completion {
  const name = option.apply
  const apply: Apply = (...target) => applyAnew({ ...option, apply: name }, optionsLabelled)(...target)
  return Object.assign<Completion, Partial<Completion>>(option, { apply })
}

function unranked(keyword: Completion): Completion & Pick<Option, "facts"> {
  return { ...keyword, boost: undefined, facts: { isSnippet: isSnippet(keyword) } }
}

function findOffers(place: Place, context: CompletionContext): Offers {
  const list = listAt(place, context)
  // A program that asks without an editor gets plain text where that will do.
  const applied = (option: Option): Completion => (context.view || option.write ? writtenWhenPicked(option) : option)
  const keywords = (keywordsAt(place, context)?.options ?? []).map(unranked)
  rank([...list.options, ...keywords], list.request)
  const sparing = matcherInLambda(list.request)
  const offerOf = ({ options, guesses }: Part, covers: Request["covers"]): Offer => ({
    options: options.map(applied),
    guesses: guesses.map(applied),
    covers: word => covers(word) && coversInside(list.request, word),
    matcher: sparing ?? looseMatcherFor,
  })
  // A snippet writes itself.
  const withSpace = (keyword: Completion): Completion =>
    keyword.apply ? keyword : applied({ ...keyword, apply: undefined })
  return {
    own: offerOf(list.own, list.request.covers),
    added: offerOf(list.added, word => list.covers(word)),
    keywords: { options: keywords.map(withSpace), matcher: sparing },
  }
}

const latest = new WeakMap<EditorState, { question: string; offers: Offers }>()

export function offersAt(place: Place, context: CompletionContext): Offers {
  const { state, pos, explicit, view } = context
  const question = [pos, explicit, !view].join()
  let known = latest.get(state)
  if (known?.question !== question) latest.set(state, (known = { question, offers: findOffers(place, context) }))
  return known.offers
}
