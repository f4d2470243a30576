// How a host loads a library: by a function of its own, or from an address.

import type { LibraryIndex } from "./format"
import type { KotlinLibrary, KotlinLibraryJson } from "./json"
import { LazyLibrary } from "./lazy"
import { unlessLate } from "./time-limit"
import { checkedFile, checkedIndex, isIndex } from "./validation"

/**
 * A library whose packages are loaded when a file first needs them. `load` gives the parsed JSON of the part with that
 * name. Editors that share the result share its loads.
 */
export function lazyLibrary(index: KotlinLibraryJson, load: (part: string) => Promise<unknown>): KotlinLibrary {
  if (typeof load !== "function") throw new TypeError("lazyLibrary: `load` has to be a function")
  return new LazyLibrary(checkedIndex(index), load)
}

/** The time limit holds for each piece, so that a large file still arrives over a slow network. */
async function readText({ body }: Response): Promise<string> {
  if (!body) return ""
  const reader = body.getReader()
  const decoder = new TextDecoder()
  let text = ""
  for (;;) {
    const { done, value } = await unlessLate(reader.read())
    text += decoder.decode(value, { stream: !done })
    if (done) return text
  }
}

async function fetchText(url: URL): Promise<string> {
  const request = new AbortController()
  try {
    const response = await unlessLate(fetch(url, { signal: request.signal }))
    if (!response.ok) throw new Error(`The Kotlin library at ${url.href} did not load: HTTP ${response.status}`)
    return await readText(response)
  } catch (error) {
    // A browser makes the next request for this address wait behind one that hangs.
    request.abort()
    throw error
  }
}

async function fetchJson(url: URL): Promise<unknown> {
  const text = await fetchText(url)
  try {
    return JSON.parse(text) as unknown
  } catch {
    throw new TypeError(`The Kotlin library at ${url.href} is not JSON`)
  }
}

/** Fetches a library file. Of one that was made with `--split`, it fetches the index now and the rest on demand. */
export async function fetchLibrary(url: string | URL): Promise<KotlinLibrary> {
  const address = new URL(url, globalThis.document?.baseURI)
  const json = await fetchJson(address)
  if (!isIndex(json)) return checkedFile(json)
  const folder = address.pathname.replace(/\.json$/, "")
  const partAt = (part: string): URL => new URL(`${folder}/${encodeURIComponent(part)}.json${address.search}`, address)
  return lazyLibrary(json as LibraryIndex, part => fetchJson(partAt(part)))
}
