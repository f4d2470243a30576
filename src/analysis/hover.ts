import type { EditorState, Extension } from "@codemirror/state"
import { type Command, type EditorView, hoverTooltip, type KeyBinding } from "@codemirror/view"
import { translate } from "../editor/phrases"
import { snapshotOf } from "../editor/snapshot"
import { highlighted } from "../ui/code"
import { part } from "../ui/dom"
import { appendDocumentation } from "../ui/kdoc"
import { literalTypeSource } from "../ui/literal-type"
import { styles } from "../ui/styles"
import { describe } from "./describe"
import { literalTypeAt } from "./describe/literal"
import { type Name, nameAt } from "./names/occurrences"
import * as phrases from "./phrases"
import { nameAtCursor } from "./view/cursor"
import { showNote } from "./view/note"

/** The declaration, details and KDoc of a name, if it is known. */
export function infoOn(state: EditorState, name: Name): HTMLElement | undefined {
  const description = describe(name)
  if (!description) return undefined
  const { declaration, details, documentation } = description
  const rows = [
    highlighted(state, declaration),
    ...details.map(detail => part("div", "detail", translate(state, detail))),
  ]
  return appendDocumentation(state, part("div", "info", ...rows), documentation)
}

/** Tells `kotlinLiteralHover` the type that a number has in its place. */
export const literalTypes: Extension = literalTypeSource.of((state, range) => literalTypeAt(snapshotOf(state), range))

export const hover: Extension = [
  hoverTooltip(
    ({ state }, pos, side) => {
      const name = nameAt(snapshotOf(state), side < 0 ? pos - 1 : pos)
      const dom = name && infoOn(state, name)
      return dom ? { pos: name.from, end: name.to, above: true, create: () => ({ dom }) } : null
    },
    { hideOnChange: true },
  ),
  styles,
]

/** Shows what is known about a name, without waiting for the pointer. */
export function explain(view: EditorView, name: Name): true {
  const { state } = view
  const problem = name.definition?.kind === "import" ? phrases.DeclaredElsewhere : phrases.UnknownName
  return showNote(view, name.from, infoOn(state, name) ?? state.phrase(problem, name.text))
}

/** Shows the hover for the name at the cursor. */
export const showHover: Command = view => {
  const name = nameAtCursor(view.state)
  return !!name && name.definition?.kind !== "label" && explain(view, name)
}

export const hoverKeymap: readonly KeyBinding[] = [{ key: "F1", run: showHover }]
