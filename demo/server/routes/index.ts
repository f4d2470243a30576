// The routes of the kotlin-compiler-server protocol.

import type { Handler } from "../job"
import type { Target } from "../program"
import { highlight } from "./highlight"
import { run } from "./run"
import { test } from "./test"
import { translate } from "./translate"

export interface Route {
  readonly handler: Handler
  /** The values of `confType` that it takes. The first is the default. */
  readonly targets: readonly Target[]
  /** Asked for by the editor, not by the reader. */
  readonly background?: boolean
}

const jsTargets: readonly Target[] = ["js", "js-ir", "canvas"]

const routes = new Map<string, Route>([
  ["run", { handler: run, targets: ["java"] }],
  ["test", { handler: test, targets: ["junit"] }],
  ["translate", { handler: translate, targets: [...jsTargets, "wasm"] }],
  ["translate/js", { handler: translate, targets: jsTargets }],
  ["translate/wasm", { handler: translate, targets: ["wasm"] }],
  ["highlight", { handler: highlight, targets: ["java", "junit", ...jsTargets, "wasm"], background: true }],
])

/** A version in the path is ignored. */
export function findRoute(urlPath: string): Route | undefined {
  const [, name = ""] = /^\/api\/(?:[\w.-]+\/)?compiler\/(.+)$/.exec(urlPath) ?? []
  return routes.get(name)
}
