// An editor's text and tree, as plain data.

import { ensureSyntaxTree, language, syntaxTree, syntaxTreeAvailable } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import { parser as kotlinParser } from "../parser"
import { isParsedToEnd, type ParsedText, parseText } from "../syntax/parsed-text"
import { isKotlinTop, regionsOf } from "../syntax/region"

/** CodeMirror only tells whether its tree is finished up to a position, so the last such position is searched for. */
function finishedLength(state: EditorState): number {
  let [low, high] = [0, syntaxTree(state).length]
  if (syntaxTreeAvailable(state, high)) return high
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (syntaxTreeAvailable(state, middle)) low = middle
    else high = middle
  }
  return low
}

/** The text as far as the editor has parsed it. */
export function parsedTextOf(state: EditorState): ParsedText {
  const parser = state.facet(language)?.parser ?? kotlinParser
  return { doc: state.doc, parser, tree: syntaxTree(state), parsedLength: finishedLength(state) }
}

/** The results of parsing anew, by the tree that they replace. */
const reparsed = /* @__PURE__ */ new WeakMap<Tree, ParsedText>()

/** The text, parsed to its end however long that takes. */
export function wholeTextOf(state: EditorState): ParsedText {
  const tree = ensureSyntaxTree(state, state.doc.length, Infinity)
  if (!tree) return parsedTextOf(state)
  const text = { ...parsedTextOf(state), tree, parsedLength: state.doc.length }
  if (regionsOf(text).every(region => isParsedToEnd(text, region))) return text
  // CodeMirror takes a Markdown text for finished even if its time ran out in the middle of a fence.
  if (!reparsed.has(tree)) reparsed.set(tree, parseText(state.doc, text.parser))
  return reparsed.get(tree) ?? text
}

/** Throws unless a host has passed a state whose language is Kotlin, or can embed it as Markdown does. */
export function assertKotlinState(caller: string, state: unknown): void {
  if (typeof state === "string") {
    throw new TypeError(
      `${caller} takes an EditorState. For a text, use analyzeKotlin from codemirror-lang-kotlin/headless`,
    )
  }
  if (!(state instanceof EditorState)) throw new TypeError(`${caller} takes an EditorState, such as \`view.state\``)
  const isKotlin = state.facet(language)?.allowsNesting || isKotlinTop(wholeTextOf(state).tree.type)
  if (!isKotlin) throw new TypeError(`${caller}: the state has no Kotlin. Add kotlin() to its extensions`)
}
