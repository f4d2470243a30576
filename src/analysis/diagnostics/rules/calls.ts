// Calls, names and operators that no declaration suits.

import { error, replaceWith } from "../../../lint/report/finding"
import type { Problem } from "../../../semantics/calls/arguments"
import type { Attempt } from "../../../semantics/calls/attempts"
import { qualifierOf } from "../../../semantics/calls/qualifiers"
import { select, selectionOf } from "../../../semantics/calls/selection"
import type { Argument, Site } from "../../../semantics/calls/sites"
import { destructuredName, destructuredType } from "../../../semantics/inference/bindings"
import { mayHaveMore } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { settle } from "../../../semantics/inference/variables"
import type { Element } from "../../../semantics/model/element"
import { calledName, operatorOf } from "../../../semantics/model/expressions"
import { unwrap } from "../../../semantics/model/parts"
import { isExtension } from "../../../semantics/names/definitions"
import { siteElementOf } from "../../../semantics/references"
import { literalTypeName } from "../../../semantics/types/plain"
import { spell } from "../../../semantics/types/render"
import { type Type, unknown } from "../../../semantics/types/type"
import type { Mistake, Rule } from "../codes"
import { modifierIn, removeModifier } from "../fixes/edits"
import { didYouMean, nearNames } from "../fixes/spelling"
import * as say from "../phrases"
import { mismatch } from "./mismatch"
import { unresolved } from "./unresolved"

/** The part of a site that an error about all of it is drawn on. */
function markOf(element: Element): Element {
  if (element.kind === "CallExpression") return calledName(element) ?? element.operands[0]
  if (element.kind === "IndexExpression") return element
  if (element.is("Expression")) return calledName(element) ?? operatorOf(element) ?? element
  return element.child("Type") ?? element.child("VariableDefinition") ?? element.children[0]
}

/** How near a miss is. As for the compiler, only the nearest are spoken of. */
function nearness({ problems }: Attempt): number {
  const kinds = problems.map(({ kind }) => kind)
  if (kinds.includes("receiver")) return 0
  if (kinds.every(kind => kind === "invisible" || kind === "nullableReceiver")) return 3
  return kinds.every(kind => kind === "mismatch" || kind === "invisible" || kind === "nullableReceiver") ? 2 : 1
}

function unsafe({ element, receiver, receiverElement }: Site, { invoked, receiver: implicit }: Attempt): Mistake {
  const type = spell(invoked ?? receiver ?? implicit ?? unknown)
  const dot = !invoked && receiverElement?.parent?.kind === "MemberExpression" && receiverElement.parent.child(".")
  if (!dot) return error("unsafe-call", markOf(element), [say.UnsafeOperand, type])
  return error(
    "unsafe-call",
    { from: dot.from, to: markOf(element).to },
    [say.UnsafeCall, type],
    replaceWith(dot, "?."),
  )
}

function invisible(site: Site, { definition, signature }: Attempt): Mistake {
  const declaration = signature.element ?? definition.element
  const modifier = modifierIn(declaration, "private") ?? modifierIn(declaration, "protected")
  const fix = modifier?.source === site.element.source ? removeModifier(modifier) : undefined
  return error(
    "invisible-member",
    markOf(site.element),
    [say.Invisible, definition.name, modifier?.text ?? "private"],
    fix,
  )
}

function wrongArgument(problem: Problem & { argument: Argument }, failure: Attempt, site: Site): Mistake {
  const { name, value } = problem.argument
  const mark = name ?? value ?? markOf(site.element)
  if (problem.kind === "surplus") return error("wrong-arguments", mark, [say.SurplusArgument, site.name])
  if (problem.kind === "misplaced") return error("wrong-arguments", mark, say.NeedsName)
  if (problem.kind === "repeated") return error("wrong-arguments", mark, [say.PassedTwice, mark.name])
  const [meant] = nearNames(
    mark.name,
    failure.signature.parameters.flatMap(({ definition }) => definition?.name ?? []),
  )
  return error("wrong-arguments", mark, [say.NoSuchParameter, site.name, mark.name], didYouMean(mark, meant))
}

function explain(site: Site, failure: Attempt): Mistake | undefined {
  const mark = markOf(site.element)
  // A missing argument may be why the others have slipped out of place.
  const problem = failure.problems.find(({ kind }) => kind !== "mismatch") ?? failure.problems[0]
  switch (problem.kind) {
    case "receiver":
      return undefined
    case "nullableReceiver":
      return unsafe(site, failure)
    case "invisible":
      return invisible(site, failure)
    case "typeArguments":
      return error("wrong-arguments", site.element.child("TypeArguments") ?? mark, [say.WrongTypeArguments, site.name])
    case "mismatch":
      return problem.value && mismatch(problem.value, problem.expected)
    case "missing": {
      const name = problem.parameter.definition?.name
      return error("wrong-arguments", mark, name ? [say.MissingArgument, name] : [say.TooFewArguments, site.name])
    }
    default:
      return wrongArgument(problem, failure, site)
  }
}

function argumentTypes({ arguments: given = [] }: Site): string {
  const typeOfArgument = ({ value, type }: Argument): Type => (value ? typeOf(value) : (type ?? unknown))
  return given.map(typeOfArgument).map(spell).join(", ")
}

function amongOverloads(site: Site, nearest: readonly Attempt[]): Mistake | undefined {
  const mark = markOf(site.element)
  const explanations = nearest.flatMap(failure => explain(site, failure) ?? [])
  if (nearness(nearest[0]) === 3) return explanations[0]
  // The compiler marks the name or an argument, by rules of its own. On one line it makes no difference.
  const line = site.element.source.doc.lineAt(mark.from)
  if (explanations.some(({ from }) => from < line.from || from > line.to)) return undefined
  const isUnsafe = explanations.every(({ code }) => code === "unsafe-call")
  const code = nearness(nearest[0]) === 2 ? "type-mismatch" : "wrong-arguments"
  return isUnsafe ? explanations[0] : error(code, mark, [say.NoOverload, site.name, argumentTypes(site)])
}

function missingOperator({ element, name, receiver = unknown }: Site): Mistake {
  if (name === "invoke") return error("not-callable", markOf(element), [say.NotCallable, spell(receiver)])
  if (name === "set") return error("missing-operator", element, [say.NoSet, spell(receiver)])
  const sign = element.kind === "IndexExpression" ? "[]" : markOf(element).text
  return error("missing-operator", markOf(element), [say.NoOperator, spell(receiver), sign])
}

/** No extension in another file is going to stand in for a member property: val String?.length */
function isUnsafePropertyAccess(site: Site, [failure]: readonly Attempt[]): boolean {
  const isMember = !!failure?.owner && !isExtension(failure.definition)
  return isMember && site.wants === "value" && !!site.receiver && failure.problems[0].kind === "nullableReceiver"
}

export const checkSite: Rule = element => {
  const name = calledName(element)
  const isPartOfCall = name && element.kind !== "CallExpression" && siteElementOf(name) !== element
  const namesType = element.kind === "CallExpression" && !!qualifierOf(element)
  if (isPartOfCall || namesType) return undefined
  const { site, failures, hasFailed } = selectionOf(element)
  if (!site || !hasFailed || qualifierOf(element)) return undefined
  const isOwnMatter = !!site.constructs || isUnsafePropertyAccess(site, failures)
  if (!isOwnMatter && mayHaveMore(element, site.receiver ? "" : site.name)) return undefined

  const best = Math.max(0, ...failures.map(nearness))
  if (site.wants === "reference" && failures.length) return undefined
  if (best === 0 && site.constructs) return undefined
  if (best === 0) return name ? unresolved(site, name) : missingOperator(site)
  const nearest = failures.filter(failure => nearness(failure) === best)
  return nearest.length === 1 ? explain(site, nearest[0]) : amongOverloads(site, nearest)
}

/** The names in an annotation are looked up by rules of their own, so only literals are judged: @Suppress(1) */
export const checkAnnotation: Rule = annotation =>
  annotation.all("ArgumentList").flatMap(list => {
    const { site, failures, hasFailed } = selectionOf(list)
    const isPlain = site?.arguments?.every(
      ({ value, name }) => !name && (value?.kind === "NullLiteral" || literalTypeName(value?.node)),
    )
    const isWrongType = failures.length === 1 && failures[0].problems.every(({ kind }) => kind === "mismatch")
    return (site && hasFailed && isPlain && isWrongType && explain(site, failures[0])) || []
  })

function lacks(element: Element, receiver: Type, name: string): readonly Attempt[] | undefined {
  const { hasFailed, failures } = select({ element, name, wants: "call", receiver, arguments: [] })
  return hasFailed && !mayHaveMore(element, "") ? failures.filter(failure => nearness(failure) > 0) : undefined
}

export const checkLoopSource: Rule = clause => {
  const [source] = clause.operands
  const type = source ? settle(typeOf(unwrap(source))) : unknown
  const misses = source && lacks(source, type, "iterator")
  if (!misses) return undefined
  if (misses.length && type.nullable) return error("unsafe-call", source, [say.UnsafeOperand, spell(type)])
  return error("missing-operator", source, [say.NotIterable, spell(type)])
}

export const checkDestructuring: Rule = destructuring => {
  for (const [index, entry] of destructuring.all("DestructuringEntry").entries()) {
    const type = destructuredType(entry)
    const misses = !destructuredName(entry) && entry.text !== "_" && lacks(entry, type, `component${index + 1}`)
    if (!misses) continue
    if (misses.length && type.nullable) return error("unsafe-call", destructuring, [say.UnsafeOperand, spell(type)])
    return error("missing-operator", entry, [say.NoComponent, spell(type), index + 1])
  }
  return undefined
}
