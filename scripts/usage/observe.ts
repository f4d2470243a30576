// Finds the uses of names and keywords in one file, with the situations that completion would see them in.

import { CompletionContext } from "@codemirror/autocomplete"
import { ensureSyntaxTree } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { kotlin } from "../../src"
import { kotlinAnalysis } from "../../src/analysis"
import { argumentListOf, type Element, isName, siteElementOf, trailingLambdasOf, valueArgumentsOf } from "../../src/ast"
import { snapshotOf } from "../../src/editor/snapshot"
import { placeAt } from "../../src/language/completion/place"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { type Definition, fullEngine, isFromLibrary, occurrenceAt } from "../../src/semantics"
import { situationAt } from "../../src/typed-completion/relevance/situation"
import type { CallStyle } from "../../src/typed-completion/usage"

export interface Use {
  readonly name: string
  readonly keys: readonly string[]
  /** Whether every program has the name: a keyword, a library's name, or a generated one such as `copy`. */
  readonly isCommon: boolean
  readonly style?: CallStyle
}

const extensions = [kotlin(), kotlinAnalysis({ libraries: [jdk, coroutines] })]

function parsedState(doc: string): EditorState {
  const state = EditorState.create({ doc, extensions })
  ensureSyntaxTree(state, doc.length, Infinity)
  return state.update({}).state
}

function styleOf(name: Element): CallStyle | undefined {
  const call = siteElementOf(name)
  if (call.kind !== "CallExpression") return undefined
  if (argumentListOf(call) && valueArgumentsOf(call).length) return "arguments"
  return trailingLambdasOf(call).length ? "lambda" : "empty"
}

function isCommon(definition: Definition): boolean {
  return definition.kind !== "import" && (isFromLibrary(definition) || !!definition.isGenerated)
}

export function* usesIn(text: string): Generator<Use> {
  const state = parsedState(text)
  const source = snapshotOf(state).sourceAt(0, fullEngine)
  if (!source) return
  for (const { 0: name, index: from } of text.matchAll(/[\p{L}_][\p{L}\p{Nd}_]*/gu)) {
    const context = new CompletionContext(state, from + 1, false)
    const place = placeAt(context)
    if (place?.from !== from) continue
    const element = source.root.innermostAt(from)
    const { keys } = situationAt({ ...place, context, element })
    if (place.kind === "import") {
      if (/^import ?(java|kotlinx?)\b/.test(keys[0] + name)) yield { name, keys, isCommon: true }
      continue
    }
    const definition = isName(element) ? occurrenceAt(source, from)?.definition : undefined
    // A name from a library that is not at hand would only thin out the counts of the others.
    if (isName(element) && (!definition || definition.kind === "import")) continue
    if (!definition) yield { name, keys, isCommon: true }
    else yield { name, keys, isCommon: isCommon(definition), style: styleOf(element) }
  }
}
