// Finds the elements that a call names, and builds their samples without holding up the page.

import { lacksLanguage } from "./markup/modes"
import { followPreview } from "./page/discourse"
import { InitializedAttribute, Sample } from "./sample"
import type { Playground, PlaygroundInstance, PlaygroundOptions, PlaygroundTarget } from "./types"

/** How long samples are built, in milliseconds, before the browser gets a turn. */
const TimeSlice = 12

/** The call that is to build each element. */
const claims = new WeakMap<Element, symbol>()

/** Unlike a timer, a message is not held back in a background tab. */
function nextTask(): Promise<void> {
  return new Promise(resolve => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve()
    port2.postMessage(null)
  })
}

export function findElements(target: PlaygroundTarget): HTMLElement[] {
  const found = typeof target === "string" ? document.querySelectorAll(target) : target
  const isList = !(found instanceof Element) && Symbol.iterator in Object(found)
  const elements = isList ? [...found] : [found]
  if (elements.every(element => element instanceof HTMLElement)) return elements
  throw new TypeError("playground takes a selector, an element or a list of elements")
}

/** Says whether the element was free. A page may free one by removing the attribute, as Dokka does to change themes. */
function claim(element: HTMLElement & { KotlinPlayground?: PlaygroundInstance }, call: symbol): boolean {
  if (element.closest(`[${InitializedAttribute}]`) || !element.textContent.trim()) return false
  element.KotlinPlayground?.destroy()
  element.setAttribute(InitializedAttribute, "true")
  claims.set(element, call)
  return true
}

export async function startSamples(
  target: PlaygroundTarget,
  options: PlaygroundOptions = {},
): Promise<PlaygroundInstance[]> {
  const call = Symbol()
  const elements = findElements(target).filter(element => !lacksLanguage(element, options) && claim(element, call))
  const inPage = new Set(elements.filter(element => element.isConnected))
  const samples: Sample[] = []
  let sliceStart = performance.now()
  for (const element of elements) {
    if (performance.now() - sliceStart > TimeSlice) {
      await nextTask()
      sliceStart = performance.now()
    }
    if (claims.get(element) !== call) continue
    if (inPage.has(element) && !element.isConnected) {
      element.removeAttribute(InitializedAttribute)
      continue
    }
    const sample = new Sample(element, options)
    samples.push(sample)
    sample.announce()
  }
  return samples
}

/** Gives a function that starts samples the members that Kotlin Playground's has. */
export function asPlayground(start: Playground["discourse"]): Playground {
  const playground = start as Playground
  const discourse: Playground["discourse"] = (target, options) => {
    followPreview(selector => void start(selector, options))
    return start(target, options)
  }
  return Object.assign(playground, { default: playground, discourse })
}
