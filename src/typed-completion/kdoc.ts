// Completion in KDoc: its tags, and the parameters of the declaration that follows.

import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { SyntaxNode } from "@lezer/common"
import { declaresProperty, type Element, parametersOf, primaryConstructorOf, typeParametersOf } from "../ast"
import { snapshotOf } from "../editor/snapshot"
import { matcherFor } from "../language/completion/match"
import { parsedRegionAt } from "../language/parsed"
import { definitionOf, fullEngine } from "../semantics"
import { literalAt } from "../syntax/literals"
import { codeChildAfter } from "../syntax/navigation"
import { is } from "../syntax/nodes"
import type { Option } from "./option"
import { applyAnew } from "./pick"
import { noSuffix, space } from "./suffixes"

/** The commonest come first. */
const tags = [
  "param",
  "return",
  "throws",
  "property",
  "see",
  "constructor",
  "receiver",
  "sample",
  "since",
  "author",
  "exception",
  "suppress",
]

/** A tag starts its line, after the comment's stars. */
const tagAtEnd = /(?:^[\s>]*\*?|\/\*\*)\s*(@\w*)$/

const nameAtEnd = /(?:@(param|property) +|\[)([\p{L}\p{Nd}_]*)$/u

function documented({ state, pos }: CompletionContext, comment: SyntaxNode): Element | undefined {
  const next = comment.parent && codeChildAfter(comment.parent, comment.to)
  const first = next && snapshotOf(state).sourceAt(pos, fullEngine)?.root.innermostAt(next.from)
  return first?.closest(element => element.is("Declaration"))
}

/** Without a tag the name is in a link. A tag takes only the names that have no such tag yet. */
function namesFor(tag: string | undefined, declaration: Element | undefined, comment: string): string[] {
  const all = [...parametersOf(primaryConstructorOf(declaration) ?? declaration), ...typeParametersOf(declaration)]
  const fitting = tag === "property" ? all.filter(declaresProperty) : all
  const done = tag ? [...comment.matchAll(/@(?:param|property) +(\S+)/g)].map(([, name]) => name) : []
  return fitting.map(each => definitionOf(each).name).filter(name => !done.includes(name))
}

export function kdocSource(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context
  const before = state.sliceDoc(state.doc.lineAt(pos).from, pos)
  const tag = tagAtEnd.exec(before)?.[1]
  const name = nameAtEnd.exec(before)
  const nameTag = name?.[1]
  const word = tag ?? name?.[2]
  const region = word !== undefined && parsedRegionAt(state, pos)
  const comment = region && literalAt(region, pos)
  if (word === undefined || !comment || !is(comment, "KDoc")) return null

  const from = pos - word.length
  const otherText = state.sliceDoc(comment.from, from) + "\n" + state.sliceDoc(pos, comment.to)
  const labels = tag ? tags.map(each => `@${each}`) : namesFor(nameTag, documented(context, comment), otherText)
  // A finished word leaves Enter to the line.
  if (!explicit && (labels.includes(word) || (!word && !nameTag))) return null
  const suffix = (tag ?? nameTag) && !/^ +[^\s*]/.test(state.sliceDoc(pos, pos + 2)) ? space : noSuffix
  // With a capital it is an annotation in a sample of code: @Throws
  const matches = tag ? (label: string): boolean => label.startsWith(tag) : matcherFor(word)
  const options = labels.filter(matches).map((label, index) => {
    const option: Option = {
      label,
      type: tag ? "keyword" : "variable",
      boost: -index,
      write: text => ({ text, suffix }),
    }
    return { ...option, apply: applyAnew(option, () => ({ options: [option] })) }
  })
  return { from, options }
}
