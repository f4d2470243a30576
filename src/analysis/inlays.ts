// Shows the types that declarations leave out.

import type { Extension, Range } from "@codemirror/state"
import { Decoration, type DecorationSet, WidgetType } from "@codemirror/view"
import { parameterListOf, tokenOf } from "../ast"
import { snapshotOf } from "../editor/snapshot"
import { declaredType, isDamaged } from "../semantics"
import { renderTypeAnnotation } from "../ui/declaration"
import { part } from "../ui/dom"
import { type Name, namesIn } from "./names/occurrences"
import { decorationAt, deferredDecorations } from "./view/deferred"

class Inlay extends WidgetType {
  constructor(private readonly text: string) {
    super()
  }

  override eq(other: Inlay): boolean {
    return other.text === this.text
  }

  toDOM(): HTMLElement {
    return part("span", "inlay", this.text)
  }

  /** A click on it places the cursor. */
  override ignoreEvent(): boolean {
    return false
  }
}

/** Where the type of a declared name would be written, if it is inferred. */
function gapAfter({ definition, element }: Name): number | undefined {
  if (!definition || !element?.is("VariableDefinition") || definition.nameElement !== element) return undefined
  const { element: declaration, kind, name } = definition
  if (tokenOf(declaration, ":") || kind === "enumEntry" || name === "_") return undefined
  return kind === "function" ? tokenOf(declaration, "Equals") && parameterListOf(declaration)?.to : element.to
}

function inlayFor(name: Name, present: DecorationSet): Range<Decoration> | undefined {
  const { definition } = name
  const pos = gapAfter(name)
  if (!definition || pos === undefined) return undefined
  const text = renderTypeAnnotation(declaredType(definition))
  if (text) return Decoration.widget({ widget: new Inlay(text), side: 1 }).range(pos)
  // The line should not jump while its expression is half typed.
  return isDamaged(definition.element) ? decorationAt(present, pos, pos)?.range(pos) : undefined
}

export const inlayTypes: Extension = deferredDecorations(({ state, visibleRanges }, present) =>
  namesIn(snapshotOf(state), visibleRanges).flatMap(name => inlayFor(name, present) ?? []),
)
