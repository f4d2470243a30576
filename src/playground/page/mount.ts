// A sample's place in the page, which it keeps while the page changes around it.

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

  get isDark(): boolean {
    return this.dom.hasAttribute("data-dark")
  }

  set isDark(isDark: boolean) {
    this.dom.toggleAttribute("data-dark", isDark)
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

  /** Makes sure that the styles are where the sample is, and says whether they were missing. */
  style(): boolean {
    return addStyles(this.root, this.nonce)
  }

  remove(): void {
    this.watcher?.stop()
    this.dom.remove()
    this.box.style.display = this.originalDisplay
  }
}
