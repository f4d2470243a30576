// fun main() {
//     val name = "Ada"
//     «println("Hello, $name")»
// }
//
// fun main() {
//     val name = "Ada"
//     extracted(name)
// }
//
// private fun extracted(name: String) {
//     println("Hello, $name")
// }

import {
  annotationNameOf,
  annotationsOf,
  blockOf,
  contextListOf,
  type Element,
  isMemberList,
  isStatementList,
  lastExpression,
  ofKind,
  statementsOf,
  targetOf,
  typeConstraintsOf,
  typeParameterListOf,
  typeParametersOf,
  wrapped,
} from "../../ast"
import {
  commentsIn,
  endWithComment,
  hasPlatformType,
  identifier,
  isValueUsed,
  newName,
  type Piece,
  replaceExpression,
  Writer,
} from "../../edits"
import {
  completesNormally,
  declaredType,
  type Definition,
  definitionOf,
  finalTypeOf,
  Fit,
  isVar,
  mentionsParameter,
  type Type,
} from "../../semantics"
import { covers, type Range } from "../../util/ranges"
import type { Action, Place, Proposal } from "./action"
import { type Fragment, fragmentOf } from "./fragment"
import {
  canDeclare,
  isExtractable,
  isUnit,
  proposalOf,
  rewriteAt,
  selectedExpression,
  withoutParentheses,
} from "./rewriting"
import { selectNewName } from "./selections"

const phrases = { ExtractFunction: "Extract a function" }

/** How the new function hands back what the code gave. */
interface Outcome {
  /** What stands before the call: `val sum = ` */
  readonly use: string
  readonly body: readonly Piece[]
  readonly type?: Type
}

/** The whole statements that are selected. The selection may hold comments as well. */
function selectedStatements({ element, range }: Place): Element[] {
  const list = element.closest(outer => isStatementList(outer) && outer.from < range.from)
  const touched = list?.children.filter(({ from, to }) => from < range.to && range.from < to) ?? []
  const statements = statementsOf(list).filter(statement => covers(range, statement))
  const splitsComment = (comment: Range): boolean =>
    [range.from, range.to].some(pos => comment.from < pos && pos < comment.to)
  const isWhole = touched.every(part => statements.includes(part) || part.kind === ";")
  return list && isWhole && !commentsIn(list.source, list).some(splitsComment) ? statements : []
}

const block = (...lines: readonly Piece[]): Piece[] => [" {\n\t", ...lines, "\n}"]

function outcomeOfExpression(value: Element, { outputs, jumps }: Fragment): Outcome | undefined {
  if (outputs.length || jumps.length || !isExtractable(value)) return undefined
  const type = finalTypeOf(value)
  const inner = withoutParentheses(value)
  if (isUnit(type)) return { use: "", body: block(inner) }
  // Only inference can give a function the type of a value from Java.
  return { use: "", body: [" = ", inner], type: hasPlatformType(type) ? undefined : type }
}

/** Code with a `return` can move if it always ends its function, which then returns what the new one does. */
function outcomeOfEnding(code: Range, last: Element, { jumps }: Fragment, host: Element): Outcome | undefined {
  const isTail = statementsOf(blockOf(host)).at(-1) === last
  if (!isTail && completesNormally(last) !== Fit.No) return undefined
  if (host.kind !== "FunctionDeclaration" || jumps.some(jump => targetOf(jump) !== host)) return undefined
  const type = declaredType(definitionOf(host))
  if (!isUnit(type)) return { use: "return ", body: block(code), type }
  return { use: isTail ? "" : "return ", body: block(code) }
}

function outcomeOfStatements(
  code: Range,
  statements: readonly Element[],
  fragment: Fragment,
  host: Element,
): Outcome | undefined {
  const last = statements[statements.length - 1]
  const [output, ...others] = fragment.outputs
  if (fragment.jumps.length) return output ? undefined : outcomeOfEnding(code, last, fragment, host)
  if (others.length || statements.some(each => completesNormally(each) !== Fit.Yes)) return undefined
  const value = lastExpression(last)
  const type = value && isValueUsed(value) ? finalTypeOf(value) : undefined
  if (type && !isUnit(type)) {
    const body = block({ from: code.from, to: last.from }, "return ", { from: last.from, to: code.to })
    return output ? undefined : { use: "", body, type }
  }
  if (!output) return { use: "", body: block(code) }

  const name = identifier(output.name)
  const isInput = !covers(code, output.element)
  const keyword = isInput ? "" : isVar(output) ? "var " : "val "
  const body = block(isInput ? `var ${name} = ${name}\n\t` : "", code, `\nreturn ${name}`)
  return { use: `${keyword}${name} = `, body, type: declaredType(output) }
}

const holdsCode = ofKind("FunctionDeclaration", "PropertyDeclaration", "InitBlock")

/** The declaration at the top level or in a class, after which the new function goes. */
function hostOf(code: Element): Element | undefined {
  const host = code.closest(({ parent }) => isMemberList(parent) || !parent?.parent)
  if (!host || !holdsCode(host) || host === code) return undefined
  const isSpecial = host.has("inline") || host.has("tailrec") || contextListOf(host) || typeConstraintsOf(host).length
  return isSpecial ? undefined : host
}

/** These annotations decide what the code in a function may call. */
const isInherited = (annotation: Element): boolean =>
  /^(OptIn|Composable)$/.test(annotationNameOf(annotation)?.name ?? "")

const typesGivenTo = ({ inputs, receiver }: Fragment): Type[] => inputs.map(({ type }) => type).concat(receiver ?? [])

/** The host's type parameters, if the new function needs them. It is undefined if a call could not infer them all. */
function typeParametersFor(host: Element, fragment: Fragment, result?: Type): string | undefined {
  const parameters = typeParametersOf(host).map(definitionOf)
  const given = typesGivenTo(fragment)
  const among = (types: readonly Type[]): Definition[] =>
    parameters.filter(parameter => types.some(type => mentionsParameter(type, parameter)))
  const isNeeded = among(given.concat(result ?? [])).length || parameters.some(each => fragment.names.has(each))
  if (!isNeeded) return ""
  return among(given).length === parameters.length ? `${typeParameterListOf(host)?.text} ` : undefined
}

function headerOf(
  name: string,
  host: Element,
  fragment: Fragment,
  result: Type | undefined,
  writer: Writer,
): string | undefined {
  const { inputs, receiver, suspends } = fragment
  const types = typesGivenTo(fragment).concat(result ?? [])
  const typeParameters = typeParametersFor(host, fragment, result)
  if (!types.every(canDeclare) || typeParameters === undefined) return undefined
  const annotations = annotationsOf(host)
    .filter(isInherited)
    .map(({ text }) => `${text}\n`)
  const parameters = inputs.map(({ variable, type }) => `${identifier(variable.name)}: ${writer.type(type)}`)
  return [
    ...annotations,
    suspends ? "private suspend fun " : "private fun ",
    typeParameters,
    receiver ? writer.receiver(receiver) : "",
    `${name}(${parameters.join(", ")})`,
    result ? `: ${writer.type(result)}` : "",
  ].join("")
}

function propose(place: Place): Proposal | undefined {
  const { range } = place
  if (range.from === range.to) return undefined
  const value = selectedExpression(place)
  // The body of a branch or a loop is a statement too, though it is in no list.
  const isStatement = value && !isValueUsed(value) && covers(range, wrapped(value))
  const statements = isStatement ? [wrapped(value)] : selectedStatements(place)
  const parts = statements.length ? statements : value ? [value] : []
  const host = parts.length ? hostOf(parts[0]) : undefined
  const fragment = host && fragmentOf(parts, host)
  if (!host || !fragment) return undefined
  const outcome = statements.length
    ? outcomeOfStatements(range, statements, fragment, host)
    : outcomeOfExpression(parts[0], fragment)
  const name = newName(host.parent ?? host, ["extracted"])
  const writer = new Writer(host)
  const header = outcome && headerOf(name, host, fragment, outcome.type, writer)
  if (!outcome || !header) return undefined

  const call = `${outcome.use}${name}(${fragment.inputs.map(({ variable }) => identifier(variable.name)).join(", ")})`
  const rewrite = rewriteAt(place).add(writer.imports)
  if (statements.length) rewrite.replace(range, call)
  else replaceExpression(rewrite, parts[0], call)
  rewrite.insert(endWithComment(host.source, host), `\n\n${header}`, ...outcome.body)
  const proposal = proposalOf([phrases.ExtractFunction], rewrite, fragment.surroundings)
  return { ...proposal, selection: selectNewName(name) }
}

export const extractFunction: Action = { id: "extract-function", phrases, propose }
