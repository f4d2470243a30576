// A member or an operator is used on what may be null.

import { calleeOf, type Element, leftOf, signOf, tokenOf, unwrap } from "../../../ast"
import { appendCall, surround } from "../../../edits"
import { error, type Fix, type FixOffer } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { Add } from "../../../report/phrases"
import { type Attempt, type Site, type Type, typeOf, unknown } from "../../../semantics"
import { span } from "../../../util/ranges"
import { markOf } from "../calls/marks"
import { localCopy } from "../fixes/local-copy"
import { isUpdated, lineReaderOf, nonNullFixes, updateFixes, withDefault } from "../fixes/nullable"
import { safeCallFixes } from "../fixes/safe-call"
import { defineKind, type Mistake } from "../kind"
import { isMap } from "../types/relations"
import { worded } from "../wording"
import { isNonNull, whyNoSmartCast } from "./unstable"

const code = "unsafe-call"

const say = {
  UnsafeCall: "This $1 may be null: use '?.', or check it first",
  UnsafeOperand: "This $1 may be null: check it first, or give a default with '?:'",
  UnsafeComparison: "This $1 may be null, and null is neither more nor less than anything: give a default with '?:'",
  UnsafeInvocation: "This function may be null: call it with '?.invoke()', or check it first",
  EndOfInput: "'$1()' gives null at the end of the input: use 'readln()', or check for null first",
  AbsentKey: "A map gives null for a key that it lacks: give a default with '?:', or use 'getValue'",
}

export const unsafeCall = defineKind({ code, phrases: say })

/** Why a value may be null, where that is not plain to see. */
export function whyNullable(value: Element | undefined): Message | undefined {
  if (!value) return undefined
  const reader = lineReaderOf(value)
  const inner = unwrap(value)
  const isLookup = inner.kind === "IndexExpression" && isMap(typeOf(leftOf(inner)))
  return (
    whyNoSmartCast(value, isNonNull) ??
    (reader && [say.EndOfInput, reader.name]) ??
    (isLookup ? say.AbsentKey : undefined)
  )
}

function fixesFor(value: Element, ...safe: (Fix | undefined)[]): (Fix | undefined)[] {
  return nonNullFixes(value, whyNoSmartCast(value, isNonNull) ? localCopy(value) : undefined, ...safe)
}

/** For a value that no `?.` can follow, such as what a loop goes through. */
export function unsafeOperand(mark: Element, type: Type, value: Element | undefined): Mistake {
  const fixes = value && (() => (isUpdated(value) ? updateFixes(value) : fixesFor(value, withDefault(value))))
  const isCompared = value?.parent?.kind === "BinaryExpression" && /^[<>]/.test(signOf(value.parent))
  return error(
    code,
    mark,
    whyNullable(value) ?? worded(isCompared ? say.UnsafeComparison : say.UnsafeOperand, type),
    fixes,
  )
}

function unsafeInvocation({ element }: Site): Mistake {
  const callee = calleeOf(element)
  const fixes: FixOffer = () => fixesFor(callee, appendCall(callee, "?.invoke"))
  return error(code, markOf(element), whyNoSmartCast(callee, isNonNull) ?? say.UnsafeInvocation, fixes)
}

/** The implicit receiver may be null: fun String?.size() = length */
function unsafeThis(mark: Element, type: Type): Mistake {
  return error(code, mark, worded(say.UnsafeOperand, type), surround(mark, "this?.", "", [Add, "this?."]))
}

export function unsafeAccess(site: Site, { invoked, receiver: implicit }: Attempt): Mistake {
  const { element, receiver, receiverElement: value } = site
  const mark = markOf(element)
  if (invoked && element.kind === "CallExpression") return unsafeInvocation(site)
  const type = receiver ?? implicit ?? unknown
  if (!value) return unsafeThis(mark, type)
  const access = value.parent
  const dot = access?.kind === "MemberExpression" ? tokenOf(access, ".") : undefined
  if (!access || !dot) return unsafeOperand(mark, type, value)
  const fixes: FixOffer = () => fixesFor(value, ...safeCallFixes(access))
  return error(code, span(dot, mark), whyNullable(value) ?? worded(say.UnsafeCall, type), fixes)
}
