// Puts into words why the candidates for a call do not suit it.

import { error, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Problem } from "../../../semantics/calls/arguments"
import type { Attempt } from "../../../semantics/calls/attempts"
import type { Argument, Site } from "../../../semantics/calls/sites"
import { typeOf } from "../../../semantics/inference/expressions"
import type { Element } from "../../../semantics/model/element"
import { calledName, operatorOf } from "../../../semantics/model/expressions"
import { spell } from "../../../semantics/types/render"
import { type Type, unknown } from "../../../semantics/types/type"
import type { Mistake } from "../codes"
import { modifierIn, removeModifier } from "../fixes/edits"
import { didYouMean, nearNames } from "../fixes/spelling"
import * as say from "../phrases"
import { mismatch } from "./mismatch"

/** The part of a site that an error about all of it is drawn on. */
function markOf(element: Element): Element {
  if (element.kind === "CallExpression") return calledName(element) ?? element.operands[0]
  if (element.kind === "IndexExpression") return element
  if (element.is("Expression")) return calledName(element) ?? operatorOf(element) ?? element
  return element.child("Type") ?? element.child("VariableDefinition") ?? element.children[0]
}

export enum Nearness {
  /** It is for another receiver, and so as good as absent. */
  None,
  WrongArguments,
  WrongTypes,
  /** It would do, if it were visible and its receiver could not be null. */
  OutOfReach,
}

function nearnessOfProblem({ kind }: Problem): Nearness {
  if (kind === "receiver") return Nearness.None
  if (kind === "invisible" || kind === "nullableReceiver") return Nearness.OutOfReach
  return kind === "mismatch" ? Nearness.WrongTypes : Nearness.WrongArguments
}

/** How near a miss is. As for the compiler, only the nearest are spoken of. */
export function nearness({ problems }: Attempt): Nearness {
  return Math.min(Nearness.OutOfReach, ...problems.map(nearnessOfProblem))
}

function unsafe({ element, receiver, receiverElement }: Site, { invoked, receiver: implicit }: Attempt): Mistake {
  const type = spell(invoked ?? receiver ?? implicit ?? unknown)
  const mark = markOf(element)
  const access = receiverElement?.parent
  const dot = access?.kind === "MemberExpression" ? access.child(".") : undefined
  if (invoked || !dot) return error("unsafe-call", mark, [say.UnsafeOperand, type])
  const fix = replaceWith(dot, "?.")
  return error("unsafe-call", { from: dot.from, to: mark.to }, [say.UnsafeCall, type], fix)
}

function invisible(site: Site, { definition, signature }: Attempt): Mistake {
  const declaration = signature.element ?? definition.element
  const modifier = modifierIn(declaration, "private") ?? modifierIn(declaration, "protected")
  const fix = modifier?.source === site.element.source ? removeModifier(modifier) : undefined
  const message: Message = [say.Invisible, definition.name, modifier?.text ?? "private"]
  return error("invisible-member", markOf(site.element), message, fix)
}

function wrongArgument(problem: Problem & { argument: Argument }, failure: Attempt, site: Site): Mistake {
  const { name, value } = problem.argument
  const mark = name ?? value ?? markOf(site.element)
  if (problem.kind === "surplus") return error("wrong-arguments", mark, [say.SurplusArgument, site.name])
  if (problem.kind === "misplaced") return error("wrong-arguments", mark, say.NeedsName)
  if (problem.kind === "repeated") return error("wrong-arguments", mark, [say.PassedTwice, mark.name])
  const parameterNames = failure.signature.parameters.flatMap(({ definition }) => definition?.name ?? [])
  const [meant] = nearNames(mark.name, parameterNames)
  return error("wrong-arguments", mark, [say.NoSuchParameter, site.name, mark.name], didYouMean(mark, meant))
}

export function explain(site: Site, failure: Attempt): Mistake | undefined {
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

export function explainOverloads(site: Site, nearest: readonly Attempt[]): Mistake | undefined {
  const mark = markOf(site.element)
  const explanations = nearest.flatMap(failure => explain(site, failure) ?? [])
  if (nearness(nearest[0]) === Nearness.OutOfReach) return explanations[0]
  // The compiler marks the name or an argument, by rules of its own. On one line it makes no difference.
  const line = site.element.source.doc.lineAt(mark.from)
  if (explanations.some(({ from }) => from < line.from || from > line.to)) return undefined
  if (explanations.every(({ code }) => code === "unsafe-call")) return explanations[0]
  const code = nearness(nearest[0]) === Nearness.WrongTypes ? "type-mismatch" : "wrong-arguments"
  return error(code, mark, [say.NoOverload, site.name, argumentTypes(site)])
}

export function missingOperator({ element, name, receiver = unknown }: Site): Mistake {
  if (name === "invoke") return error("not-callable", markOf(element), [say.NotCallable, spell(receiver)])
  if (name === "set") return error("missing-operator", element, [say.NoSet, spell(receiver)])
  const sign = element.kind === "IndexExpression" ? "[]" : markOf(element).text
  return error("missing-operator", markOf(element), [say.NoOperator, spell(receiver), sign])
}
