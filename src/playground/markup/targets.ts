// What a sample can be compiled for.

import type { Platform } from "../../library-file/format"

export interface Target {
  /** As in `data-target-platform`, and in a request's `confType`. */
  readonly id: string
  /** The end of the address to post the program to. A target without one cannot be run. */
  readonly route?: string
  /** The route that servers from before `route` have in its place. */
  readonly oldRoute?: string
  /** The kind of JavaScript that the server answers with, if it does not run the program itself. */
  readonly script?: "classic" | "module"
  readonly hasTests?: boolean
  /** Whether the program has a page of its own to draw on. */
  readonly draws?: boolean
}

const jvm: Target = { id: "java", route: "run" }

const targets: readonly Target[] = [
  { id: "junit", route: "test", hasTests: true },
  { id: "js", route: "translate/js", oldRoute: "translate?ir=true", script: "classic" },
  { id: "canvas", route: "translate/js", oldRoute: "translate", script: "classic", draws: true },
  { id: "wasm", route: "translate/wasm", oldRoute: "translate?ir=true&compiler=wasm", script: "module" },
  { id: "compose-wasm" },
  { id: "swift-export" },
]

/** As in Kotlin Playground, case does not count, `_` is `-`, and an unknown name means the JVM. */
export function targetNamed(name = ""): Target {
  const id = name.toLowerCase().replaceAll("_", "-").replace("js-ir", "js")
  return targets.find(target => target.id === id) ?? jvm
}

/** Whose standard library a sample has. Swift export is taken for `js`, which adds as little to the common one. */
export function platformOf(target: Target): Platform {
  if (runsOnJvm(target)) return "jvm"
  return target.id.includes("wasm") ? "wasm" : "js"
}

export function runsOnJvm({ route, script }: Target): boolean {
  return !!route && !script
}
