import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete"
import { closest } from "../../syntax/navigation"
import { identifierPattern, type Place, placeAt, previousItem } from "./place"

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
  ...keywords(
    "interface typealias enum sealed annotation value const inline infix operator external expect actual private internal public",
  ),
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

const byKind: Partial<Record<Place["kind"], Completion[]>> = {
  topLevel: [
    ...declaration,
    ...statement,
    ...keywords("package import"),
    snippet("main", "function", "fun main() {\n\t${}\n}"),
  ],
  classBody: member,
  declaration: member,
  statement: [...localDeclaration, ...statement],
  expression,
  operator: keywords("as is in else by where catch finally"),
  type: keywords("suspend"),
}

/** The keywords that depend on what surrounds or precedes the place. */
function keywordsByContext(place: Place): string[] {
  const { kind, node } = place,
    words: string[] = []
  if (kind === "statement" || kind === "expression") {
    const boundary = /^(FunctionDeclaration|AnonymousFunction|Accessor|SecondaryConstructor|ClassBody)$/
    const inner = closest(node, ({ name }) => boundary.test(name) || /^(For|While|DoWhile)Statement$/.test(name))
    if (inner && !boundary.test(inner.name)) words.push("break", "continue")
    if (closest(node, ({ name }) => name === "LambdaExpression" || (name !== "ClassBody" && boundary.test(name))))
      words.push("return")
    if (node.name === "WhenBody") words.push("else", "is", "in")
  }
  if (kind === "statement" || kind === "topLevel" || kind === "classBody") {
    const previous = previousItem(place)
    if (previous?.name === "IfExpression") words.push("else")
    if (previous?.name === "TryExpression") words.push("catch", "finally")
    if (previous?.name === "PropertyDeclaration") words.push("get", "set")
  }
  if (kind === "expression" && node.name === "TryExpression") words.push("catch", "finally")
  if (kind === "declaration") words.push("get", "set")
  return words
}

/** Completes the keywords and snippets that fit the place of the cursor. */
export function keywordCompletionSource(context: CompletionContext): CompletionResult | null {
  const place = placeAt(context),
    options = place && byKind[place.kind]
  if (!options) return null
  const extra = keywordsByContext(place).flatMap(keywords)
  return { from: place.from, options: [...options, ...extra], validFor: identifierPattern }
}
