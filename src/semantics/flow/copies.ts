// A smart cast of a variable also holds for its copies, until one of them is assigned again: val b = a

import { type Element, initializerOf, isClosure, isLoop, targetOfWrite, wrapped } from "../../ast"
import { countBefore } from "../../util/lists"
import { allOf, Fit } from "../unsure"
import { lexicalScopeOf, MaxLinks } from "./mentions"
import { isCopy, usesOfName } from "./uses"
import { isSameValue, startsWith, type Value, valueOf } from "./values"

/** The declaration of the variable that a value starts from, if that is local or belongs to a script. */
export function localDeclarationOf({ root, path }: Value): Element | undefined {
  const isLocal = root.kind === "VariableDeclaration" || (root.kind === "PropertyDeclaration" && !root.has("const"))
  return isLocal && path[0] !== "this" ? root : undefined
}

/** The value that `value` is an alias of, right after a copy. After `b = a`, that of `b.c` is `a.c`. */
export function originalOf(value: Value, store: Element): Value | undefined {
  const source = isCopy(store) && initializerOf(store)
  const copied = source && valueOf(source)
  if (!copied || copied.unstable || copied.path.length + value.path.length > MaxLinks) return undefined
  return { ...copied, path: [...copied.path, ...value.path.slice(1)] }
}

/** The code that may hold facts about a value. For a copy, it is the scope of the original. */
export function trackingScopeOf(value: Value, use: Element): Element {
  for (let links = 0; links < MaxLinks; links++) {
    const declaration = localDeclarationOf(value)
    const original = declaration && originalOf(value, declaration)
    if (!original) break
    value = original
  }
  return lexicalScopeOf(value.root, use)
}

/** The last write before `pos`, in the order of the text, to the variable that a value starts from. */
export function lastWriteBefore(value: Value, pos: number): Element | undefined {
  if (value.root.kind !== "VariableDeclaration" && value.root.kind !== "DestructuringEntry") return undefined
  const { writes } = usesOfName(lexicalScopeOf(value.root, value.root), value.path[0])
  for (let index = countBefore(writes, pos, ({ from }) => from); index--;) {
    if (writes[index].to <= pos && startsWith(value, valueOf(targetOfWrite(writes[index])))) return writes[index]
  }
  return undefined
}

const surelyPrecedes = (store: Element, place: Element): boolean => !!wrapped(store).parent?.contains(place)

/** Whether a variable keeps its value on the path from `store` to `place`. */
function isKept(value: Value, store: Element, place: Element): Fit {
  let end = place.from
  for (let outer: Element | null = place; outer && !outer.contains(store); outer = outer.parent) {
    if (isLoop(outer) || isClosure(outer)) end = outer.to
  }
  const last = lastWriteBefore(value, end)
  if (!last || last.to <= store.to) return Fit.Yes
  return end > place.from || surelyPrecedes(last, place) ? Fit.No : Fit.Maybe
}

/** A value that another may be a copy of, and the place of copying. `fit` is how certain that is. */
interface Origin {
  readonly value: Value
  readonly place: Element
  readonly fit: Fit
}

/** A value at `place`, and those that it has been copied from. */
function originsAt(value: Value, place: Element, links = MaxLinks): Origin[] {
  const declaration = localDeclarationOf(value)
  const stores = declaration && links ? [lastWriteBefore(value, place.from) ?? [], declaration].flat() : []
  const originals = stores.flatMap(store => {
    const original = originalOf(value, store)
    if (!original || original.root === value.root) return []
    const wasMade = store === declaration || surelyPrecedes(store, place) ? Fit.Yes : Fit.Maybe
    const holds = allOf([wasMade, isKept(value, store, place)])
    if (holds === Fit.No) return []
    return originsAt(original, store, links - 1).map(each => ({ ...each, fit: allOf([each.fit, holds]) }))
  })
  return [{ value, place, fit: Fit.Yes }, ...originals]
}

function areSame(a: Origin, b: Origin): Fit {
  if (!isSameValue(a.value, b.value)) return Fit.No
  const [earlier, later] = a.place.from < b.place.from ? [a, b] : [b, a]
  return allOf([a.fit, b.fit, isKept(a.value, earlier.place, later.place)])
}

export function areSameAt(a: Value, b: Value, place: Element): Fit {
  if (isSameValue(a, b)) return Fit.Yes
  const others = originsAt(b, place)
  return Math.max(...originsAt(a, place).flatMap(each => others.map(other => areSame(each, other))))
}
