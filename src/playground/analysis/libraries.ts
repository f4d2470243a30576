// The libraries of a sample, as they arrive or fail to.

import { Compartment, type Extension } from "@codemirror/state"
import { ViewPlugin } from "@codemirror/view"
import { fetchLibrary } from "../../library-file/loading"
import type { KotlinLibrary } from "../../library-file/json"
import { contentsOfLibrary, type HostLibrary } from "../../library-file/choice"
import { LazyLibrary } from "../../library-file/lazy"
import { Retry } from "../retry"

/** Gives the analysis for some libraries. It may be that not all of the page's are among them yet. */
type Configure = (libraries: readonly KotlinLibrary[], areAll: boolean) => Extension

/** By address. All samples of a page share them. */
const arrived = new Map<string, KotlinLibrary>()
const requests = new Map<string, Promise<void>>()
/** What has failed at least once. */
const reported = new Set<unknown>()

/** The reader is told only that a library is missing. The page's author has to know why. */
function report(library: KotlinLibrary | string, error: unknown): void {
  if (!reported.has(library)) console.error("The playground could not use a library.", error)
  reported.add(library)
}

async function fetchAnew(address: string): Promise<void> {
  try {
    arrived.set(address, await fetchLibrary(address))
  } catch (error) {
    requests.delete(address)
    report(address, error)
    throw error
  }
}

function usable(library: KotlinLibrary | string): KotlinLibrary | undefined {
  if (typeof library === "string") return arrived.get(library)
  try {
    contentsOfLibrary(library as HostLibrary)
    return library
  } catch (error) {
    report(library, error)
    return undefined
  }
}

function isLacking(given: KotlinLibrary | string): boolean {
  const library = usable(given)
  return library ? library instanceof LazyLibrary && library.isFailing : reported.has(given)
}

function request(address: string): Promise<void> {
  const pending = requests.get(address) ?? fetchAnew(address)
  requests.set(address, pending)
  return pending
}

const analysis = new Compartment()

/** Configures the analysis with the libraries at hand, and again as each of the others arrives. */
export function withLibraries(
  wanted: readonly (KotlinLibrary | string)[],
  configure: Configure,
  onLack: (lacksLibrary: boolean) => void,
): Extension {
  const missing = wanted.filter(library => typeof library === "string").filter(address => !arrived.has(address))

  function configured(): Extension {
    const atHand = wanted.flatMap(library => usable(library) ?? [])
    const lazy = atHand.filter(library => library instanceof LazyLibrary)
    return [configure(atHand, atHand.length === wanted.length), watching(lazy)]
  }

  const tellLack = (): void => onLack(wanted.some(isLacking))

  const watching = (libraries: readonly LazyLibrary[]): Extension =>
    ViewPlugin.define(() => {
      const stops = libraries.map(library => library.subscribe(tellLack))
      tellLack()
      return { destroy: () => stops.forEach(stop => stop()) }
    })

  const fetching = (address: string): Extension =>
    ViewPlugin.define(view => {
      let isWanted = true
      const retry = new Retry(async () => {
        if (isWanted) await request(address).finally(tellLack)
        if (isWanted) view.dispatch({ effects: analysis.reconfigure(configured()) })
      })
      retry.start()
      return { destroy: () => (isWanted = false) }
    })

  return [analysis.of(configured()), missing.map(fetching)]
}
