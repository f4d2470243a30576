// Which samples the reader can see, or soon will.

const listeners = new WeakMap<Element, (isNear: boolean) => void>()

let observer: IntersectionObserver | undefined

function report(entries: readonly IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) listeners.get(target)?.(isIntersecting)
}

/** Calls `listener` when the element comes within half a screen of the viewport, and when it leaves that again. */
export function watchNearness(element: Element, listener: (isNear: boolean) => void): void {
  observer ??= new IntersectionObserver(report, { rootMargin: "50%" })
  listeners.set(element, listener)
  observer.observe(element)
}

export function unwatchNearness(element: Element): void {
  listeners.delete(element)
  observer?.unobserve(element)
}

export function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}
