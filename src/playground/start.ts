// Finds the elements that a call names, and builds their samples without holding up the page.

import { InitializedAttribute } from "./markup/element"
import { lacksLanguage } from "./markup/modes"
import { followPreview } from "./page/discourse"
import { isOnScreen } from "./page/attention"
import { inSlices } from "./page/turns"
import type { Parts } from "./parts"
import { Sample } from "./sample"
import type { Playground, PlaygroundInstance, PlaygroundOptions, PlaygroundTarget } from "./types"

/** The call that is to build each element. */
const claims = new WeakMap<Element, symbol>()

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

/** Those on the screen are built first, but the page hears of all in their own order. */
export async function startSamples(
  target: PlaygroundTarget,
  options: PlaygroundOptions,
  parts: Parts,
): Promise<PlaygroundInstance[]> {
  if (!Array.isArray(options.libraries ?? [])) throw new TypeError("The playground's `libraries` has to be an array")
  const call = Symbol()
  const hasLanguage = (element: Element): boolean => !!parts.modes || !lacksLanguage(element, options)
  const elements = findElements(target).filter(element => hasLanguage(element) && claim(element, call))
  const inPage = new Set(elements.filter(element => element.isConnected))
  const built = new Map<Element, Sample>()
  const announced: Sample[] = []

  /** Between two slices the page may have removed the element, or have given it to a later call. */
  function sampleOf(element: HTMLElement): Sample | undefined {
    if (claims.get(element) !== call) return undefined
    if (inPage.has(element) && !element.isConnected) {
      built.get(element)?.destroy()
      element.removeAttribute(InitializedAttribute)
      return undefined
    }
    if (!built.has(element)) built.set(element, new Sample(element, options, parts))
    return built.get(element)
  }

  function announce(element: HTMLElement): void {
    const sample = sampleOf(element)
    if (!sample) return
    announced.push(sample)
    sample.announce()
  }

  const appearing = elements.filter(isOnScreen).map(element => () => sampleOf(element)?.appear())
  const announcing = elements.map(element => () => announce(element))
  if (parts.awaitsEditor && !parts.editor.module) {
    await inSlices([...appearing, ...elements.map(element => () => sampleOf(element))])
    const isEditable = [...built.values()].some(sample => !sample.settings.highlightOnly)
    // A sample says so itself if the editor does not come.
    if (isEditable) await parts.editor.load().catch(() => undefined)
    await inSlices(announcing)
  } else {
    await inSlices([...appearing, ...announcing])
  }
  return announced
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
