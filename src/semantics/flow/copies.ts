// What is found out about a variable also holds for its copies, until one of them is assigned again: val b = a

import { type Element, initializerOf, isLoop, targetOfWrite, wrapped } from "../../ast"
import { allOf, Fit } from "../unsure"
import { isClosure } from "./closures"
import { MaxLinks, scopeOf } from "./mentions"
import { isCopy, usesIn } from "./uses"
import { isSameValue, startsWith, type Value, valueOf } from "./values"
import { countBefore } from "./words"

/** The declaration of the local variable, or of that of a script, that a value starts from. */
export function localDeclarationOf({ root, path }: Value): Element | undefined {
  const isLocal = root.kind === "VariableDeclaration" || (root.kind === "PropertyDeclaration" && !root.has("const"))
  return isLocal && path[0] !== "this" ? root : undefined
}

/** What `value` is right after its variable has stored a copy: `a.c` for `b.c` after `b = a` */
export function originalOf(value: Value, store: Element): Value | undefined {
  const source = isCopy(store) && initializerOf(store)
  const copied = source && valueOf(source)
  if (!copied || copied.unstable || copied.path.length + value.path.length > MaxLinks) return undefined
  return { ...copied, path: [...copied.path, ...value.path.slice(1)] }
}

/** Where something can be found out about a value. For a copy, that begins with its original. */
export function reachOf(value: Value, use: Element): Element {
  for (let links = 0; links < MaxLinks; links++) {
    const declaration = localDeclarationOf(value)
    const original = declaration && originalOf(value, declaration)
    if (!original) break
    value = original
  }
  return scopeOf(value.root, use)
}

/** The last write to the variable that a value starts from, as the text goes, before `pos`. */
export function lastWriteBefore(value: Value, pos: number): Element | undefined {
  if (value.root.kind !== "VariableDeclaration" && value.root.kind !== "DestructuringEntry") return undefined
  const { writes } = usesIn(scopeOf(value.root, value.root), value.path[0])
  for (let index = countBefore(writes, pos, ({ from }) => from); index--;) {
    if (writes[index].to <= pos && startsWith(value, valueOf(targetOfWrite(writes[index])))) return writes[index]
  }
  return undefined
}

const surelyPrecedes = (store: Element, place: Element): boolean => !!wrapped(store).parent?.contains(place)

/** Whether a variable has not been assigned on the way from `store` to `place`. */
function isKept(value: Value, store: Element, place: Element): Fit {
  let end = place.from
  for (let outer: Element | null = place; outer && !outer.contains(store); outer = outer.parent) {
    if (isLoop(outer) || isClosure(outer)) end = outer.to
  }
  const last = lastWriteBefore(value, end)
  if (!last || last.to <= store.to) return Fit.Yes
  return end > place.from || surelyPrecedes(last, place) ? Fit.No : Fit.Maybe
}

/** What a value was at one place. `fit` is whether it is sure to be the source of the copy in question. */
interface Ancestor {
  readonly value: Value
  readonly place: Element
  readonly fit: Fit
}

/** A value at `place`, and those that it has been copied from. */
function lineageAt(value: Value, place: Element, links = MaxLinks): Ancestor[] {
  const declaration = localDeclarationOf(value)
  const stores = declaration && links ? [lastWriteBefore(value, place.from) ?? [], declaration].flat() : []
  const originals = stores.flatMap(store => {
    const original = originalOf(value, store)
    if (!original || original.root === value.root) return []
    const wasMade = store === declaration || surelyPrecedes(store, place) ? Fit.Yes : Fit.Maybe
    const holds = allOf([wasMade, isKept(value, store, place)])
    if (holds === Fit.No) return []
    return lineageAt(original, store, links - 1).map(each => ({ ...each, fit: allOf([each.fit, holds]) }))
  })
  return [{ value, place, fit: Fit.Yes }, ...originals]
}

function areSame(a: Ancestor, b: Ancestor): Fit {
  if (!isSameValue(a.value, b.value)) return Fit.No
  const [earlier, later] = a.place.from < b.place.from ? [a, b] : [b, a]
  return allOf([a.fit, b.fit, isKept(a.value, earlier.place, later.place)])
}

export function areSameAt(a: Value, b: Value, place: Element): Fit {
  if (isSameValue(a, b)) return Fit.Yes
  const others = lineageAt(b, place)
  return Math.max(...lineageAt(a, place).flatMap(each => others.map(other => areSame(each, other))))
}
