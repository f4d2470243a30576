// How visible a declaration says it is.

import { deeper, type Element, modifiersOf } from "../../../ast"
import { visibilities } from "../../../edits"
import { basesOf, type Definition, isFullyKnown, selfType } from "../../../semantics"

export function visibilityModifierOf(declaration: Element): Element | undefined {
  return modifiersOf(declaration).find(({ name }) => visibilities.includes(name))
}

/** An override without a modifier has the visibility of what it overrides. Undefined if that is not known. */
export function visibilityOf(definition: Definition): string | undefined {
  const written = visibilityModifierOf(definition.element)?.name
  if (written || !definition.owner || !definition.element.has("override")) return written ?? "public"
  const inherited = new Set(basesOf(definition).map(base => deeper(undefined, () => visibilityOf(base.definition))))
  if (inherited.has("public")) return "public"
  return inherited.size === 1 && isFullyKnown(selfType(definition.owner)) ? [...inherited][0] : undefined
}

/** Whether the visibility `a` is at least as wide as `b`. Neither of `protected` and `internal` includes the other. */
export function isAsVisible(a: string, b: string): boolean {
  return a === b || a === "public" || b === "private"
}
