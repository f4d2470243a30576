// The libraries that a page names for its samples.

import { Compartment, type Extension } from "@codemirror/state"
import { ViewPlugin } from "@codemirror/view"
import { fetchLibrary, type KotlinLibrary } from "../../analysis/libraries"
import { contentsOf, type HostLibrary } from "../../semantics/library/choice"
import type { Settings } from "../markup/settings"
import { Retry } from "../retry"

/** Gives the analysis for some libraries. It may be that not all of the page's are among them yet. */
type Configure = (libraries: readonly KotlinLibrary[], areAll: boolean) => Extension

/** By address. All samples of a page share them. */
const arrived = new Map<string, KotlinLibrary>()
const requests = new Map<string, Promise<void>>()
const reported = new Set<unknown>()

/** The page's author has to know. To the reader, the library's names are just unknown. */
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
    contentsOf(library as HostLibrary)
    return library
  } catch (error) {
    report(library, error)
    return undefined
  }
}

function request(address: string): Promise<void> {
  const pending = requests.get(address) ?? fetchAnew(address)
  requests.set(address, pending)
  return pending
}

const analysis = new Compartment()

/** Configures the analysis with the libraries at hand, and again as each of the others arrives. */
export function withLibraries({ kotlinLibraries }: Settings, configure: Configure): Extension {
  const addresses = kotlinLibraries.filter(library => typeof library === "string")
  const missing = addresses.filter(address => !arrived.has(address))

  function configured(): Extension {
    const atHand = kotlinLibraries.flatMap(library => usable(library) ?? [])
    return configure(atHand, atHand.length === kotlinLibraries.length)
  }

  const fetching = (address: string): Extension =>
    ViewPlugin.define(view => {
      let isWanted = true
      const retry = new Retry(async () => {
        if (isWanted) await request(address)
        if (isWanted) view.dispatch({ effects: analysis.reconfigure(configured()) })
      })
      retry.start()
      return { destroy: () => (isWanted = false) }
    })

  return [analysis.of(configured()), missing.map(fetching)]
}
