// What a place expects. The word may be missing or half typed, so the token before its expression decides.

import type { SyntaxNode } from "@lezer/common"
import {
  argumentNameOf,
  calledName,
  declaredNameOf,
  type Element,
  expressionIn,
  leftOf,
  targetOf,
  weaklyCached,
  whenOf,
} from "../../ast"
import { operandOf, type Request } from "../../language/completion/request"
import {
  builtin,
  builtinName,
  expectedType,
  openParametersAt,
  type Parameter,
  resolve,
  resultExpectedOf,
  settle,
  subjectTypeOf,
  type Type,
  typeOf,
} from "../../semantics"
import { tokenBefore } from "../../syntax/navigation"
import { is, kindOf } from "../../syntax/nodes"
import { isCaughtType } from "./situation"

export interface Expectation {
  /** Several, if overloads differ. None, if anything will do. */
  readonly types: readonly Type[]
  /** The names of the parameters or the variable that would take the value. */
  readonly names: readonly string[]
}

interface Target {
  readonly type?: Type
  readonly name?: string
}

function asTarget(parameter: Parameter | undefined): Target[] {
  return parameter ? [{ type: parameter.type, name: parameter.definition?.name }] : []
}

function afterEquals(holder: Element): Target[] {
  if (holder.kind === "AssignmentExpression") {
    const left = leftOf(holder)
    return [{ type: left.kind === "IndexExpression" ? undefined : resolve(left).type, name: calledName(left)?.name }]
  }
  if (holder.kind !== "NamedArgument") return [{ type: resultExpectedOf(holder), name: declaredNameOf(holder)?.name }]
  const name = argumentNameOf(holder)?.name
  const overloads = holder.parent ? openParametersAt(holder.parent, holder.from) : []
  return overloads.flatMap(({ open }) => asTarget(open.find(({ definition }) => definition?.name === name)))
}

/** A condition is often a comparison, which starts with a value of another type: `if (xs.size > 1)` */
const conditionStarts = ["Boolean", "Number", "String"]

/** Gives undefined if the token does not decide. */
function targetsAfter(token: SyntaxNode, holder: Element): Target[] | undefined {
  if (holder.kind === "ArgumentList")
    return openParametersAt(holder, token.to).flatMap(({ open }) => asTarget(open.at(0)))
  if (holder.kind === "Condition" || is(token, "LogicOp")) return conditionStarts.map(name => ({ type: builtin(name) }))
  if (holder.kind === "TypeTest") return [{ type: subjectTypeOf(whenOf(holder.parent)) ?? builtin("Boolean") }]
  switch (kindOf(token)) {
    case "Equals":
      return afterEquals(holder)
    case ":":
      return [{ name: declaredNameOf(holder)?.name }]
    case "return":
      return [{ type: resultExpectedOf(targetOf(holder)) }]
    case "throw":
      return [{ type: builtin("Throwable") }]
    case "CompareOp":
    case "ArithOp":
    case "AssignOp":
    case "ElvisOp":
    case "RangeOp":
    case "is":
    case "!is":
    case "as":
    case "as?": {
      const left = expressionIn(holder)
      return left && left.to <= token.from ? [{ type: typeOf(left) }] : []
    }
    default:
      return undefined
  }
}

function targetsAt(request: Request): Target[] {
  const { kind, region, element, from } = request
  if (isCaughtType(request)) return [{ type: builtin("Throwable") }]
  const operand = kind === "member" ? operandOf(request) : undefined
  const token = tokenBefore(region.top, operand?.from ?? from)
  const holder = token?.parent && element.source.root.elementOf(token.parent)
  const isOpen = holder && token && ![")", "}", "]"].includes(token.name)
  const byToken = isOpen ? targetsAfter(token, holder) : undefined
  const value = operand?.parent ?? (element.kind === "VariableName" ? element : undefined)
  return byToken ?? [{ type: value && expectedType(value) }]
}

const saysSomething = (type: Type | undefined): type is Type =>
  type?.kind === "function" || (type?.kind === "class" && !["Any", "Unit"].includes(builtinName(type)))

export const expectationAt = weaklyCached((request: Request): Expectation => {
  const targets = targetsAt(request)
  const types = targets.map(({ type }) => type && settle(type))
  return { types: types.every(saysSomething) ? types : [], names: targets.flatMap(({ name }) => name ?? []) }
})
