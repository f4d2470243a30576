// A `return` to a label that nothing around it has: xs.forEach { return@map }

import {
  calledName,
  calleeOf,
  type Element,
  isLoop,
  labelNames,
  labelReferenceOf,
  labelText,
  targetOf,
} from "../../../ast"
import { error } from "../../../report/finding"
import { defineKind, type Rule } from "../kind"
import { labelFor, lambdaAround, returnTo } from "./barriers"

const code = "unknown-label"

const say = {
  NoSuchLabel: "No function or lambda around this is called '$1'",
  OtherLabel: "No function or lambda around this is called '$1': 'return@$2' leaves this one",
  LoopLabel: "'$1' is a loop, which 'return' cannot leave: use 'break@$1' or 'continue@$1'",
}

/** Whether a call or an access may lend its name to a lambda deep inside it: f(if (a) ({ return@f }) else b) */
function mayName(outer: Element, name: string): boolean {
  if (name === "invoke" || name === "suspend") return true
  if (outer.kind !== "CallExpression") return calledName(outer)?.name === name
  return (calledName(outer) ?? calleeOf(outer)).text.includes(name)
}

const check: Rule = jump => {
  const label = labelReferenceOf(jump)
  if (!label || targetOf(jump)) return undefined
  const name = labelText(label)
  if (jump.closest(outer => mayName(outer, name))) return undefined
  if (jump.closest(outer => isLoop(outer) && labelNames(outer).includes(name))) {
    return error(code, label, [say.LoopLabel, name])
  }
  const other = labelFor(lambdaAround(jump), jump)
  return error(code, label, other ? [say.OtherLabel, name, other] : [say.NoSuchLabel, name], returnTo(other, jump))
}

export const unknownLabel = defineKind({ code, phrases: say, structureRules: { ReturnExpression: check } })
