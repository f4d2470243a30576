// A smart cast needs a value that cannot change, so the fix checks and uses a copy in a `val`.

import { calledName, type Element, unwrap, wrapped, writeTo } from "../../../ast"
import {
  freeName,
  insertStatement,
  isAccess,
  isUnchangedSince,
  isUnconditional,
  sameAccessesIn,
  statementOf,
} from "../../../edits"
import type { Fix } from "../../../report/finding"
import { bodyAround, chosenAt, valueOf } from "../../../semantics"

import { isNullCheck } from "./nullable"

export const phrases = { CopyFirst: "Copy '$1' into a 'val' before the check" }

function isChecked(use: Element): boolean {
  const { parent } = wrapped(use)
  return isNullCheck(parent) || parent?.kind === "IsExpression" || parent?.kind === "WhenSubject"
}

/** Whether reading a variable where the code did not can neither fail nor run a getter. */
function isPlainRead(access: Element): boolean {
  const reason = valueOf(access)?.unstable?.reason ?? "mutable"
  return access.kind === "VariableName" && reason === "mutable" && !chosenAt(access)?.definition.element.has("lateinit")
}

export function localCopy(written: Element): Fix | undefined {
  const value = unwrap(written)
  const name = isAccess(value) && calledName(value)?.name
  if (!name) return undefined
  const reads = sameAccessesIn(bodyAround(value), value).filter(use => !writeTo(use))
  const check = reads.filter(use => use.from < value.from && isChecked(use)).at(-1)
  const first = check && statementOf(check)
  const last = first?.parent?.childAt(value.from)
  if (!check || !first?.parent || !last || !(isUnconditional(check, first) || isPlainRead(check))) return undefined

  const replaced = reads.filter(use => first.from <= use.from && use.to <= last.to && isUnchangedSince(first, use))
  const copy = freeName(first.parent, [name, `current${name[0].toUpperCase()}${name.slice(1)}`])
  if (!copy || !replaced.includes(check) || !replaced.includes(value)) return undefined
  const changes = replaced.map(({ from, to }) => ({ from, to, insert: copy }))
  return {
    name: [phrases.CopyFirst, name],
    changes: [insertStatement(first, `val ${copy} = ${check.text}`), ...changes],
  }
}
