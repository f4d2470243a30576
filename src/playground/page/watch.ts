// Notices what a page does around a sample: moving or removing it, replacing its styles, changing its colours.

import { ancestorsOf } from "./ancestors"

/** Each sample of a long page would otherwise look around again for each one after it. */
function onlyAddsSample({ addedNodes, removedNodes }: MutationRecord): boolean {
  const [added] = addedNodes
  return (
    addedNodes.length === 1 && !removedNodes.length && added instanceof Element && added.matches(".kotlin-playground")
  )
}

/** While the elements are out of the page, nothing in the page refers to them, so they can be collected. */
export class PageWatcher {
  private readonly mutations = new MutationObserver(records => records.every(onlyAddsSample) || this.report(records))
  /** An element that is put back into the page gets a size again, and that is the only sign of it. */
  private readonly returns = new ResizeObserver(() => {
    if (this.mount.isConnected) setTimeout(() => this.report([]))
  })
  private listening = new AbortController()
  private isStopped = false

  /** `listener` gets the nodes that have been taken from their parents, if only to be moved. */
  constructor(
    private readonly mount: Element,
    private readonly original: Element,
    private readonly listener: (removed: ReadonlySet<Node>) => void,
  ) {
    this.watch()
  }

  stop(): void {
    this.isStopped = true
    this.unwatch()
    this.returns.disconnect()
  }

  private report(records: readonly MutationRecord[]): void {
    if (this.isStopped) return
    this.listener(new Set(records.flatMap(record => [...record.removedNodes])))
    if (!this.isStopped) this.watch()
  }

  /** Watches the ancestors alone, so that the rest of the page changes at no cost. */
  private watch(): void {
    const { mount } = this
    this.unwatch()
    if (!mount.isConnected) return this.returns.observe(mount)
    this.returns.disconnect()
    for (const node of new Set([...ancestorsOf(mount), ...ancestorsOf(this.original), document.head])) {
      if (node) this.mutations.observe(node, { childList: true, attributes: true })
    }
    const { signal } = this.listening
    const report = (): void => this.report([])
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", report, { signal })
    // A page's colours may fade from one scheme to the other, or come with a style sheet that has yet to load.
    function settled({ target }: Event): void {
      const isAncestor = ancestorsOf(mount).some(ancestor => ancestor === target)
      if (isAncestor || target instanceof HTMLLinkElement) report()
    }
    for (const type of ["transitionend", "load"]) document.addEventListener(type, settled, { signal, capture: true })
  }

  private unwatch(): void {
    this.mutations.disconnect()
    this.listening.abort()
    this.listening = new AbortController()
  }
}
