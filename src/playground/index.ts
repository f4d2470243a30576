import { InitializedAttribute, Sample } from "./sample"
import { isKotlin } from "./markup/settings"
import type { PlaygroundInstance, PlaygroundOptions } from "./types"

export type { PlaygroundInstance, PlaygroundOptions }

/** How long samples are built, in milliseconds, before the browser gets a turn. */
const TimeSlice = 12

/** Unlike a timer, a message is not held back in a background tab. */
function nextTask(): Promise<void> {
  return new Promise(resolve => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve()
    port2.postMessage(null)
  })
}

function findElements(target: string | Element | Iterable<Element>): HTMLElement[] {
  const found =
    typeof target === "string" ? document.querySelectorAll(target) : target instanceof Element ? [target] : target
  const elements = Symbol.iterator in Object(found) ? [...found] : [found]
  if (elements.every(element => element instanceof HTMLElement)) return elements
  throw new TypeError("playground takes a selector, an element or a list of elements")
}

/**
 * Turns elements that hold Kotlin code into editors. Elements that are blank, in another `mode` or
 * already turned are left alone.
 */
export async function playground(
  target: string | Element | Iterable<Element>,
  options: PlaygroundOptions = {},
): Promise<PlaygroundInstance[]> {
  const elements = findElements(target).filter(
    element => isKotlin(element) && element.textContent.trim() && !element.hasAttribute(InitializedAttribute),
  )
  for (const element of elements) element.setAttribute(InitializedAttribute, "true")

  const samples: Sample[] = []
  let sliceStart = performance.now()
  for (const element of elements) {
    if (performance.now() - sliceStart > TimeSlice) {
      await nextTask()
      sliceStart = performance.now()
    }
    const sample = new Sample(element, options)
    samples.push(sample)
    try {
      sample.announce()
    } catch (error) {
      // A fault in one of the page's callbacks must not cost the other samples their editors.
      reportError(error)
    }
  }
  return samples
}
