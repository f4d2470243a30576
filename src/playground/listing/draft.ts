// Lets the reader type into a listing while the editor is on its way, or if it never comes. The keys go to a
// transparent text area that lies over the coloured text, so input methods, undo and the clipboard all work.

import type { Range } from "../../util/ranges"
import { part } from "../ui/dom"
import { selectedBy } from "./selection"

export class Draft {
  private field: HTMLTextAreaElement | undefined
  private isPressed = false
  private isComposing = false

  /** `box` holds all the code and takes the focus. `text` holds the editable part, and is alone in its parent. */
  constructor(
    private readonly box: HTMLElement,
    private readonly text: HTMLElement,
    private readonly onInput: (text: string) => void,
  ) {
    box.setAttribute("role", "textbox")
    box.setAttribute("aria-multiline", "true")
    box.addEventListener("mousedown", event => this.press(event))
    box.addEventListener("focus", () => this.isPressed || this.focus())
  }

  /** Whether a click or a composed word is under way, which another element could not go on with. */
  get isBusy(): boolean {
    return this.isPressed || this.isComposing
  }

  /** Undefined unless the draft has the focus. */
  get selection(): Range | undefined {
    const { field } = this
    return field && hasFocus(field) ? { from: field.selectionStart, to: field.selectionEnd } : undefined
  }

  /** To be called when the text was changed by other means than typing. */
  refresh(): void {
    const shown = this.text.textContent.slice(0, -1)
    if (this.field && this.field.value !== shown) this.field.value = shown
  }

  private press({ button }: MouseEvent): void {
    if (button !== 0) return
    this.isPressed = true
    const listening = new AbortController()
    const release = (event: MouseEvent): void => {
      listening.abort()
      this.isPressed = false
      this.focus(selectedBy(event, this.text))
    }
    for (const type of ["mouseup", "dragend", "contextmenu"] as const)
      document.addEventListener(type, release, { capture: true, signal: listening.signal })
  }

  private focus(selection?: Range): void {
    const field = this.field ?? this.createField()
    if (selection) field.setSelectionRange(selection.from, selection.to)
    field.focus({ preventScroll: true })
  }

  /** It is made late, since find-in-page would find the code in it a second time. */
  private createField(): HTMLTextAreaElement {
    const { box } = this
    const field = (this.field = part("textarea", "draft"))
    const attributes = { wrap: "off", spellcheck: "false", autocapitalize: "off", autocorrect: "off" }
    for (const [name, value] of Object.entries(attributes)) field.setAttribute(name, value)
    field.setAttribute("aria-label", box.getAttribute("aria-label") ?? "")
    field.addEventListener("compositionstart", () => (this.isComposing = true))
    field.addEventListener("compositionend", () => (this.isComposing = false))
    field.addEventListener("input", () => {
      this.onInput(field.value)
      // It has scrolled to the cursor, before the text under it had grown.
      field.scrollTo(0, 0)
    })
    this.refresh()
    field.setSelectionRange(0, 0)
    this.text.after(field)
    // From now on the field is the text box, and the stop for Tab.
    for (const name of ["role", "aria-multiline", "aria-label"]) box.removeAttribute(name)
    box.tabIndex = -1
    return field
  }
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element
}
