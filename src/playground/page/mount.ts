// A sample's place in the page, which it keeps while the page changes around it.

import type { EditorView } from "@codemirror/view"
import { boxOf } from "../markup/element"
import { addStyles } from "../ui/styles"
import { PageWatcher } from "./watch"

export interface MountListener {
  /** The page has removed the original element, and knows nothing of the editor. */
  orphaned(): void
  /** The editor may have left the page or come back, or be among other colours. */
  changed(): void
}

export class Mount {
  readonly dom = document.createElement("div")
  private readonly box: HTMLElement
  private readonly originalDisplay: string
  private watcher: PageWatcher | undefined

  /** Hides `element`, and takes its place. */
  constructor(
    private readonly element: HTMLElement,
    private readonly nonce: string,
  ) {
    this.dom.className = "kotlin-playground"
    this.box = boxOf(element)
    this.originalDisplay = this.box.style.display
    this.box.style.display = "none"
    this.box.after(this.dom)
  }

  /** The document or shadow root whose styles apply. */
  get root(): Document | ShadowRoot {
    return this.dom.isConnected ? (this.dom.getRootNode() as Document | ShadowRoot) : document
  }

  watch(listener: MountListener): void {
    const { dom, box, element } = this
    this.watcher = new PageWatcher(dom, element, removed => {
      const leftEditorBehind = (removed.has(box) || removed.has(element)) && !removed.has(dom)
      if (leftEditorBehind && !element.isConnected) return listener.orphaned()
      if (leftEditorBehind) box.after(dom)
      listener.changed()
    })
  }

  /** Makes sure that our styles and CodeMirror's are where the editor is. */
  style(view: EditorView): void {
    const { root } = this
    // CodeMirror mounts its styles only when its root changes, and it lost them when we lost ours.
    if (addStyles(root, this.nonce)) view.setRoot(document.createElement("div").attachShadow({ mode: "open" }))
    view.setRoot(root)
  }

  remove(): void {
    this.watcher?.stop()
    this.dom.remove()
    this.box.style.display = this.originalDisplay
  }
}
