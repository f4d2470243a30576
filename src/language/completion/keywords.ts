import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete"
import type { SyntaxNode } from "@lezer/common"
import { isClassBody, isLoop } from "../../syntax/kinds"
import { closest, codeChildBefore, nodeAround } from "../../syntax/navigation"
import { anyOf, is } from "../../syntax/nodes"
import type { Place } from "./place"
import type { PlaceKind } from "./place-kind"
import { complete, type Offer } from "./source"
import { typedCompletion } from "./typed"

const keywords = (words: string): Completion[] => words.split(" ").map(label => ({ label, type: "keyword" }))

const snippet = (label: string, detail: string, template: string): Completion =>
  snippetCompletion(template, { label, detail, type: "text", boost: -1 })

const expression = [
  ...keywords("true false null this super if when try throw object fun"),
  snippet("if", "else", "if (${condition}) {\n\t${}\n} else {\n\t${}\n}"),
  snippet("when", "block", "when (${subject}) {\n\t${condition} -> ${result}\n\telse -> ${other}\n}"),
  snippet("try", "catch", "try {\n\t${}\n} catch (${e}: ${Exception}) {\n\t${}\n}"),
]

const localDeclaration = [
  ...keywords("val var class data abstract open lateinit suspend tailrec"),
  snippet("fun", "declaration", "fun ${name}(${}) {\n\t${}\n}"),
  snippet("class", "declaration", "class ${Name}(${}) {\n\t${}\n}"),
  snippet("data class", "declaration", "data class ${Name}(val ${property}: ${Type})"),
]

const declaration = [
  ...localDeclaration,
  ...keywords("interface typealias enum sealed annotation value const inline infix operator external"),
  ...keywords("expect actual private internal public"),
  snippet("enum class", "declaration", "enum class ${Name} { ${} }"),
]

const member = [
  ...declaration,
  ...keywords("fun object override protected final inner companion constructor init"),
  snippet("companion object", "block", "companion object {\n\t${}\n}"),
  snippet("init", "block", "init {\n\t${}\n}"),
]

const statement = [
  ...expression,
  ...keywords("for while do"),
  snippet("if", "block", "if (${condition}) {\n\t${}\n}"),
  snippet("for", "loop", "for (${item} in ${items}) {\n\t${}\n}"),
  snippet("while", "loop", "while (${condition}) {\n\t${}\n}"),
]

const byKind: Partial<Record<PlaceKind, Completion[]>> = {
  topLevel: [
    ...declaration,
    ...statement,
    ...keywords("package import"),
    snippet("main", "function", "fun main() {\n\t${}\n}"),
  ],
  classBody: member,
  declaration: [...member, ...keywords("get set")],
  parameter: keywords("val var vararg override open private protected internal public"),
  statement: [...localDeclaration, ...statement],
  expression,
  operator: keywords("as is in else by where catch finally"),
  type: keywords("suspend"),
}

const isFunction = anyOf("FunctionDeclaration", "AnonymousFunction", "Accessor", "SecondaryConstructor")

/** The keywords that leave the loop or function around `node`. */
function jumps(node: SyntaxNode): string[] {
  const inLoop = isLoop(closest(node, outer => isLoop(outer) || isFunction(outer) || isClassBody(outer)))
  const canReturn = closest(node, outer => isFunction(outer) || is(outer, "LambdaExpression"))
  return [...(inLoop ? ["break", "continue"] : []), ...(canReturn ? ["return"] : [])]
}

/** The keywords that go on with the statement or member before the place. */
function continuations({ node, from }: Place): string[] {
  const item = codeChildBefore(nodeAround(node, from), from)
  const previous = is(item, "ExpressionStatement") ? item?.firstChild : item
  if (is(previous, "IfExpression")) return ["else"]
  if (is(previous, "TryExpression")) return ["catch", "finally"]
  return is(previous, "PropertyDeclaration") ? ["get", "set"] : []
}

function keywordsByContext(place: Place): string[] {
  const { kind, node } = place
  switch (kind) {
    case "topLevel":
    case "classBody":
      return continuations(place)
    case "statement":
      return [...jumps(node), ...continuations(place)]
    case "expression":
      if (is(node, "WhenBody")) return [...jumps(node), "else", "is", "in"]
      return is(node, "TryExpression") ? [...jumps(node), "catch", "finally"] : jumps(node)
    default:
      return []
  }
}

export function keywordsAt(place: Place, { state }: CompletionContext): Offer | null {
  const options = byKind[place.kind]
  if (!options || place.inBackticks) return null
  // CodeMirror would leave the further lines of a snippet without the marks of a block quote, and fill only one cursor.
  const takesSnippets = !place.region.inBlockQuote && state.selection.ranges.length === 1
  const fitting = takesSnippets ? options : options.filter(({ apply }) => !apply)
  return { options: [...fitting, ...keywordsByContext(place).flatMap(keywords)] }
}

/** Completes the keywords and snippets that fit the place of the cursor. */
export function keywordCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, context.state.facet(typedCompletion)?.keywords ?? keywordsAt)
}
