// Loads the files of the light script, which Rollup writes as AMD modules. It stands at the head of the first.
//
// They come by script tags. `import()` would need CORS on another origin, and a browser that has failed to import a
// file does not try again. A file gets `define` from its own tag, so no global clashes with the page's AMD loader.

import { inTime, MaxWait } from "../in-time"
import { ownAddress, ownScriptTag } from "./own-tag"

type Factory = (...imports: unknown[]) => void

type Definition = readonly [imports: readonly string[], factory: Factory]

/** Rollup leaves out an empty list of imports. */
type Define = (...definition: Definition | [Factory]) => void

const Entry = "./playground"

const base = ownAddress()
const tag = ownScriptTag()
const crossOrigin = tag?.crossOrigin ?? null
// A script that is imported has no tag, and goes by the page's.
const nonce = (tag ?? document.querySelector<HTMLElement>("script[nonce]"))?.nonce ?? ""

/** The exports of each file that has been asked for, and has not failed. */
const modules = new Map<string, Promise<object>>()

/** A file's definition is taken from whichever request brings it first, even one that has been given up. */
interface Arrival {
  readonly definition: Promise<Definition>
  readonly define: Define
  /** How many requests have had no answer. */
  unanswered: number
}

const arrivals = new Map<string, Arrival>()

function newArrival(): Arrival {
  let define!: Define
  const definition = new Promise<Definition>(resolve => {
    define = (...given) => resolve(given.length === 1 ? [[], ...given] : given)
  })
  return { definition, define, unanswered: 0 }
}

function fetchDefinition(name: string): Promise<Definition> {
  const arrival = arrivals.get(name) ?? newArrival()
  arrivals.set(name, arrival)
  const { definition, define } = arrival
  const hanging = arrival.unanswered++
  // A browser would have a request wait for the one with the same address that hangs.
  const src = new URL(`${name}.js${hanging ? `?again=${Date.now()}` : ""}`, base).href
  const script = Object.assign(document.createElement("script"), { src, nonce, crossOrigin, define })
  const failure = new Promise<never>((_, reject) => {
    // A file that loads and defines nothing, such as a server's page for unknown addresses, has failed too.
    script.onload = script.onerror = () => {
      arrival.unanswered--
      script.remove()
      reject(new Error(`The playground could not load ${src}`))
    }
  })
  document.head.append(script)
  // The wait grows, so that requests do not crowd each other out on a line that is only slow.
  return inTime(Promise.race([definition, failure]), src, MaxWait * 2 ** hanging)
}

/** What a dynamic import becomes. */
function importLater([name]: readonly string[], resolve: (exports: object) => void, reject: () => void): void {
  load(name).then(resolve, reject)
}

const isFile = (name: string): boolean => name.startsWith(".")

function evaluate([imports, factory]: Definition, files: readonly unknown[]): object {
  const exports = {}
  factory(...imports.map((name, index) => (isFile(name) ? files[index] : name === "require" ? importLater : exports)))
  return exports
}

async function loadAnew(name: string): Promise<object> {
  try {
    const definition = await fetchDefinition(name)
    return evaluate(definition, await Promise.all(definition[0].map(async each => isFile(each) && load(each))))
  } catch (error) {
    modules.delete(name)
    throw error
  }
}

function load(name: string): Promise<object> {
  const module = modules.get(name) ?? loadAnew(name)
  modules.set(name, module)
  return module
}

/** For the first file, which imports no other. It runs at once, so that the next script finds `KotlinPlayground`. */
export function define(...definition: Definition): void {
  modules.set(Entry, Promise.resolve(evaluate(definition, [])))
}
