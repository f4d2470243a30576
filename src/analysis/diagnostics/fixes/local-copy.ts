// A check counts only for a value that cannot change, so the fix checks and uses a copy.

import { insertStatement, statementOf } from "../../../edits"
import type { Fix } from "../../../report/finding"
import { Tower } from "../../../semantics/calls/tower"
import type { Element } from "../../../semantics/model/element"
import { calledName, descendants } from "../../../semantics/model/expressions"
import { isFunctionLike, isLoop, unwrap, wrapped } from "../../../semantics/model/parts"

export const phrases = { CopyFirst: "Copy '$1' into a 'val' before the check" }

function isChecked(use: Element): boolean {
  const { parent } = wrapped(use)
  const isNullCheck = !!parent?.child("CompareOp") && !!parent.child("NullLiteral")
  return isNullCheck || parent?.kind === "IsExpression" || parent?.kind === "WhenSubject"
}

function freeNameAt(place: Element, name: string): string | undefined {
  const capitalized = name[0].toUpperCase() + name.slice(1)
  const isTaken = (each: string): boolean =>
    [...new Tower(place, each).unqualified()].some(group => group !== "gap" && group.length)
  return [name, `current${capitalized}`].find(each => !isTaken(each))
}

export function localCopy(written: Element): Fix | undefined {
  const value = unwrap(written)
  const name = value.kind === "CallExpression" ? undefined : calledName(value)
  const body = value.closest(outer => isFunctionLike(outer) || outer.kind === "InitBlock")
  if (!name || !body) return undefined
  const uses = descendants(body, each => each.kind === value.kind && each.text === value.text)
  const check = uses.filter(use => use.from < value.from && isChecked(use)).at(-1)
  const first = check && statementOf(check)
  // A loop has to read the value anew in each round.
  if (!first?.parent?.contains(value) || isLoop(first)) return undefined
  const free = freeNameAt(value, name.name)
  if (!free) return undefined
  const copy = name.text.startsWith("`") ? `\`${free}\`` : free
  const end = first.parent.childAt(value.from)?.to ?? value.to
  const replaced = uses.filter(use => first.from <= use.from && use.to <= end)
  const declaration = insertStatement(first, `val ${copy} = ${value.text}`)
  const changes = replaced.map(({ from, to }) => ({ from, to, insert: copy }))
  return { name: [phrases.CopyFirst, name.name], changes: [declaration, ...changes] }
}
