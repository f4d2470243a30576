// Connects the rules of indentation to the editor.

import { IndentContext, indentNodeProp, indentService, indentString, syntaxTree } from "@codemirror/language"
import { countColumn, EditorState, type Extension, Prec } from "@codemirror/state"
import { isKotlinTop, type Region } from "../../syntax/region"
import { isComposing } from "../composition"
import { isParserBehind, parsedRegionAt } from "../parsed"
import { indentationOf } from "./rules"

export { indentationOf }

const punctuation = String.raw`[)\]{}.:]|\?[.:]|&&|\|\||\.\.\.|else ->`
const word = String.raw`else|catch|finally|where|as|by|while|field|(?:(?:@\S+|[a-z]+) )*(?:[gs]et|constructor)`

/** What makes a line indent again as it is typed. A word counts once it has ended, and so is no longer composed. */
export const indentTriggers = new RegExp(String.raw`^\s*(?:${punctuation}|(?:${word})[^\p{L}\p{Nd}_])$`, "u")

/**
 * With `waitForCommit`, a word can count at once. It counts again with one more character, in case it grows into a
 * name.
 */
export const earlyIndentTriggers = new RegExp(String.raw`^\s*(?:${word}).?$`)

// One function serves every node, since the node that CodeMirror picks can be the wrong one in unfinished code.
export const kotlinIndentation = indentNodeProp.add(() => context => indentAt(context, context.pos) ?? null)

/** Gives undefined for a line that is not Kotlin's. */
function indentAt(context: IndentContext, pos: number): number | null | undefined {
  const { text, from } = context.lineAt(pos)
  const codeStart = context.simulatedBreak === pos ? pos : from + text.search(/[^\s>]|$/)
  const region = parsedRegionAt(context.state, codeStart)
  if (!region) return undefined
  if (isComposing(context.state) && context.simulatedBreak === null) return null
  // CodeMirror would put the indentation before the marks of a block quote.
  return region.inBlockQuote ? null : indentationOf(context, region, pos)
}

/** What a line starts with to reach that column. */
export function indentTo(state: EditorState, { prefix }: Region, column: number): string {
  return prefix + indentString(state, Math.max(0, column - countColumn(prefix, state.tabSize)))
}

/** CodeMirror asks the nodes only if its tree has got that far, and not in a host's part of a line. */
const whereNodesAreNotAsked = indentService.of((context, pos) => {
  const isNested = !isKotlinTop(syntaxTree(context.state).type)
  return isNested || isParserBehind(context.state, pos) ? indentAt(context, pos) : undefined
})

/** Does the work of `indentOnInput()` after the marks of a block quote. */
const indentInQuote = EditorState.transactionFilter.of(transaction => {
  if (!transaction.isUserEvent("input.type")) return transaction
  const { head } = transaction.newSelection.main
  const line = transaction.newDoc.lineAt(head)
  const [marks] = /^\s*>[\s>]*/.exec(line.text) ?? []
  if (!marks) return transaction
  const typed = line.text.slice(marks.length, head - line.from)
  if (!indentTriggers.test(typed) && !earlyIndentTriggers.test(typed)) return transaction

  const { state } = transaction
  if (isComposing(state)) return transaction
  const region = parsedRegionAt(state, head)
  const column = region?.inBlockQuote ? indentationOf(new IndentContext(state), region, line.from) : null
  if (!region || column === null) return transaction
  const changes = { from: line.from, to: line.from + marks.length, insert: indentTo(state, region, column) }
  return [transaction, { changes, sequential: true }]
})

export const indentAids: Extension = [Prec.low(whereNodesAreNotAsked), indentInQuote]
