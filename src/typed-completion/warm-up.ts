// A first list needs hundreds of the library's declarations. They are parsed ahead, a few at a time.

import { CompletionContext, completionStatus } from "@codemirror/autocomplete"
import type { Extension } from "@codemirror/state"
import type { EditorView, ViewUpdate } from "@codemirror/view"
import { cached, typeParametersOf } from "../ast"
import { libraryOf } from "../editor/snapshot"
import { workAhead } from "../editor/work-ahead"
import { placeAt } from "../language/completion/place"
import { opensByItself } from "../language/completion/source"
import { type Definition, directSupertypes, isFromLibrary, type Library, receiverType } from "../semantics"
import { briefDetail } from "./details"
import { needsAt } from "./offers"

const commonReceivers = new Set(["Iterable", "Collection", "List", "Map", "MutableMap", "CharSequence", "String"])

/** Reads what tells whether an extension applies: fun <T : Closeable> T.use() */
function* parse(declarations: Iterable<Definition>): Generator<unknown> {
  for (const { element } of declarations) {
    typeParametersOf(element).forEach(directSupertypes)
    yield receiverType(element)
  }
}

/** All editors with one library share these steps, and go on where another has stopped. */
const commonSteps = cached(function* (library: Library): Generator<unknown> {
  for (const packageName of library.packages) {
    if (library.isAtHand(packageName)) yield* parse(library.each(packageName, commonReceivers))
    yield
  }
})

/** CodeMirror waits a moment before it asks for a list. Once a letter is typed, that list is short. */
function* stepsForList(view: EditorView, isExplicit: boolean): Generator<unknown> {
  const context = new CompletionContext(view.state, view.state.selection.main.from, false, view)
  const place = placeAt(context)
  if (place?.from !== context.pos || !(isExplicit || opensByItself(place, context))) return
  const { unparsed, found } = needsAt(place, context)
  for (const declarations of unparsed) yield* parse(declarations)
  for (const definition of found.filter(isFromLibrary)) yield briefDetail(definition)
}

function awaitsList({ state, startState, docChanged }: ViewUpdate): boolean {
  return completionStatus(state) === "pending" && (docChanged || completionStatus(startState) !== "pending")
}

function* steps(view: EditorView, cause?: ViewUpdate): Generator<unknown> {
  if (cause && awaitsList(cause)) yield* stepsForList(view, !cause.docChanged)
  if (view.hasFocus) yield* commonSteps(libraryOf(view.state))
}

export const warmUp: Extension = /* @__PURE__ */ workAhead(
  steps,
  update => update.focusChanged || awaitsList(update),
  0,
)
