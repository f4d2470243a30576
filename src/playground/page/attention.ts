// How much the reader has to do with a sample.

const nearnessListeners = new WeakMap<Element, (isNear: boolean) => void>()

let observer: IntersectionObserver | undefined

function reportNearness(entries: readonly IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) nearnessListeners.get(target)?.(isIntersecting)
}

export function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}

export class Attention {
  /** Within half a screen of the viewport. */
  isNear = false
  /** Pointed at, touched or focused, now or earlier. */
  isNoticed = false
  /** Pressed or focused by the reader, or asked for its editor by the page. */
  isInUse = false

  constructor(
    private readonly sample: HTMLElement,
    private readonly onChange: () => void,
  ) {
    sample.addEventListener("pointerenter", () => this.notice())
    for (const type of ["pointerdown", "focusin"]) sample.addEventListener(type, () => this.use())
    nearnessListeners.set(sample, isNear => {
      this.isNear = isNear
      onChange()
    })
    observer ??= new IntersectionObserver(reportNearness, { rootMargin: "50%" })
    observer.observe(sample)
  }

  use(): void {
    this.isInUse = true
    this.notice()
  }

  stop(): void {
    nearnessListeners.delete(this.sample)
    observer?.unobserve(this.sample)
  }

  private notice(): void {
    this.isNoticed = true
    this.onChange()
  }
}
