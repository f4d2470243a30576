// The situations by which uses of names are counted. The generator of the counts and the list both ask here.

import { CompletionContext } from "@codemirror/autocomplete"
import { calledName, type Element } from "../../ast"
import { type Place, placeAt } from "../../language/completion/place"
import { isAmongParameters } from "../../language/completion/place-kind"
import { operandOf, type Request } from "../../language/completion/request"
import { hierarchyOf, isFromLibrary, isJava, nonNull, qualifierOf, settle, type Type, typeOf } from "../../semantics"
import { is } from "../../syntax/nodes"

export type Position = Omit<Request, "wants" | "covers">

export interface Situation {
  /** What uses are counted under, from the most specific on: `List value`, `Collection value`, … `member value` */
  readonly keys: readonly string[]
  /** Whether the word starts a statement, or goes on with a chain that does. */
  readonly isStatement: boolean
}

/** The first word on a lambda's line is mostly its result: `map { it` */
function startsStatement(place: Place | null): boolean {
  return !!place && (place.kind === "statement" || place.kind === "topLevel") && !place.mayBeNew
}

/** The program's own classes count as one. Java's interfaces, such as `Serializable`, say little of a subclass. */
function classKeys(type: Type): string[] {
  const classes = hierarchyOf(nonNull(type)).flatMap(each => (each.kind === "class" ? each.definition : []))
  const telling = classes.filter(({ kind, element }, index) => !index || kind !== "interface" || !isJava(element))
  const keys = new Set(telling.map(each => (isFromLibrary(each) ? each.name : "own")))
  return [...keys].filter(key => key !== "Any")
}

/** Where a value comes from says what is done with it: `readln().toInt()`, `(1..9).random()` */
function sourceKeys(operand: Element): string[] {
  if (operand.kind === "CallExpression") return [`${calledName(operand)?.name}()`]
  return operand.kind === "VariableName" || operand.kind === "MemberExpression" ? [] : [operand.kind]
}

function receiverKeys(operand: Element, { previous }: Position): string[] {
  if (is(previous, "::")) return ["::"]
  if (!operand.is("Expression")) return []
  const qualifier = qualifierOf(operand)
  if (qualifier) {
    const { definition, packageName = "" } = qualifier
    if (!definition) return [packageName]
    return [isFromLibrary(definition) ? `class ${definition.name}` : "class"]
  }
  // Raw strings are counted apart, or `trimIndent` would be the commonest member of every string.
  if (operand.kind === "RawStringLiteral") return sourceKeys(operand)
  const type = settle(typeOf(operand))
  const keys = [...sourceKeys(operand), ...classKeys(type)]
  if (is(previous, "?.")) return ["?.", ...keys]
  return type.nullable ? ["nullable", ...keys] : keys
}

function afterDot(position: Position): Situation {
  const operand = operandOf(position)
  if (!operand) return { keys: ["member value"], isStatement: false }
  const isStatement = startsStatement(placeAt(new CompletionContext(position.context.state, operand.from, false)))
  const keys = [...receiverKeys(operand, position), "member"]
  return { keys: keys.map(key => `${key} ${isStatement ? "statement" : "value"}`), isStatement }
}

export function isCaughtType({ kind, node }: Place): boolean {
  return kind === "type" && isAmongParameters(node, "CatchClause")
}

function keysAt(place: Place): string[] {
  const { kind, previous, mayBeNew, region, from } = place
  if (isCaughtType(place)) return ["type catch", kind]
  if (kind === "statement" && mayBeNew) return ["lambda", "expression"]
  if (kind === "import") return [region.text(region.lineStart(from), from).trim()]
  const dependsOnToken = kind === "expression" || kind === "type" || kind === "operator"
  return previous && dependsOnToken ? [`${kind} ${previous.name}`, kind] : [kind]
}

export function situationAt(position: Position): Situation {
  if (position.kind === "member") return afterDot(position)
  return { keys: keysAt(position), isStatement: startsStatement(position) }
}
