// A finger cannot hover, and a phone has no function keys. So a tap opens a tooltip at the cursor, with what the
// pointer would show there and with buttons for the commands.

import { type Extension, Facet, type SelectionRange } from "@codemirror/state"
import {
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  showTooltip,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view"
import { button, part } from "./dom"
import { Slot } from "./slot"

/** Gives a part of the tooltip for a cursor or a selection, if it has one. */
type TapSection = (view: EditorView, range: SelectionRange) => HTMLElement | null

/** In milliseconds. The browser moves the cursor first, and tells the editor a moment later. */
const CursorDelay = 60

/** In pixels: the handles by which a finger drags the ends of a selection. */
const HandleSize = 28

const sections = Facet.define<TapSection>()

const slot = new Slot<Tooltip>(showTooltip, (tooltip, { docChanged, startState, newSelection }) =>
  docChanged || !newSelection.eq(startState.selection) ? null : tooltip,
)

function open(view: EditorView): void {
  const { main } = view.state.selection
  const parts = view.state.facet(sections).flatMap(section => section(view, main) ?? [])
  if (!parts.length) return
  const dom = part("div", "tap", ...parts)
  // The editor keeps the focus, so that the keyboard stays open.
  dom.onmousedown = event => event.preventDefault()
  // The system's own menu stands above a selection, and its handles just below it.
  const offset = { x: 0, y: main.empty ? 0 : HandleSize }
  slot.open(view, { pos: main.to, above: main.empty, create: () => ({ dom, offset }) })
}

class Taps {
  isTouch = false
  private timer?: ReturnType<typeof setTimeout>

  constructor(private readonly view: EditorView) {}

  /** A finger selects without a click. */
  update({ state, transactions }: ViewUpdate): void {
    const selects = !state.selection.main.empty && transactions.some(each => each.isUserEvent("select"))
    if (this.isTouch && selects) this.after(open)
  }

  after(task: (view: EditorView) => unknown): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => task(this.view), CursorDelay)
  }

  destroy(): void {
    clearTimeout(this.timer)
  }
}

const taps = ViewPlugin.fromClass(Taps, {
  eventObservers: {
    pointerdown({ pointerType }) {
      this.isTouch = pointerType === "touch"
    },
    click() {
      if (this.isTouch) this.after(open)
    },
    blur() {
      this.after(view => view.hasFocus || slot.close(view))
    },
  },
})

/** A browser follows a tap with made-up mouse events, whose hover would say the same again. */
const withoutHover = EditorView.updateListener.of(({ view }) => {
  if (slot.isOpen(view.state) && hasHoverTooltips(view.state)) view.dispatch({ effects: closeHoverTooltips })
})

export function onTap(section: TapSection): Extension {
  return [sections.of(section), slot.extension, taps, withoutHover]
}

/** A button that closes the tooltip, and then acts. */
export function tapButton(view: EditorView, label: string, run: () => void, className?: string): HTMLElement {
  const onclick = (): void => {
    slot.close(view)
    run()
  }
  return button(label, onclick, className)
}
