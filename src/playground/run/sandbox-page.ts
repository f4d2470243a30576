// The page in which a JavaScript or Wasm program runs.

import type { Target } from "../markup/targets"
import type { RunResult } from "../server/protocol"
import { globalsIn } from "./js-globals"
import { withGuardedLoops } from "./loop-guard"
import { frameScript } from "./sandbox-scripts"

/** What the page is sent, with a port for its reports. */
export interface Program {
  readonly code: string
  /** The code for the frame, where its loops have to end themselves. */
  readonly guardedCode: string
  readonly isModule: boolean
  readonly wasm: string
  readonly libraries: readonly string[]
  /** The names that it takes from its surroundings. */
  readonly globals: readonly string[]
  /** Whether it needs the DOM, whichever names it uses. */
  readonly needsPage: boolean
}

/** The program can reach the port, so nothing in a report is taken on trust. */
export interface Report {
  readonly text?: unknown
  /** `err` or `out`, for `text`. */
  readonly stream?: unknown
  readonly thrown?: unknown
  /** The address of the library that the program waits for. */
  readonly loading?: unknown
  /** Whether that library has failed to load. */
  readonly missing?: unknown
  readonly started?: unknown
  /** The limit at which the program has stopped itself: `time` or `output`. */
  readonly stopped?: unknown
  /** Whether `main` has come to its end. */
  readonly ended?: unknown
  /** Whether the program is about to run in the frame itself, which may share its thread with others. */
  readonly onPage?: unknown
}

/** The page inherits the policy of the one that holds it, so its script needs the nonce. */
export function sandboxPage(nonce: string): string {
  const safeNonce = nonce.replace(/[^\w+/=-]/g, "")
  const setup = `const { nonce } = document.currentScript; document.body.style.margin = 0;`
  return `<!doctype html><body><script nonce="${safeNonce}">{${setup}${frameScript}}</script>`
}

/** An older server's module fetches its binary and prints to the browser's console. */
function withBinaryAndBuffer(module: string): string {
  const printing = `
js_code["kotlin.io.printImpl"] = text => bufferedOutput.buffer += text;
js_code["kotlin.io.printlnImpl"] = text => bufferedOutput.buffer += text + "\\n";`
  return module
    .replace(/instantiateStreaming\(fetch\(.*?\), ?importObject/g, "instantiate(wasmCode, importObject")
    .replace("const importObject = {", `${printing}$&`)
}

export function programFrom({ jsCode, wasm }: RunResult, target: Target, libraries: readonly string[]): Program {
  const isModule = target.script === "module"
  const code = wasm ? withBinaryAndBuffer(jsCode) : jsCode
  const loaded = isModule ? [] : libraries
  const needsPage = !!target.draws || loaded.length > 0
  const guardedCode = isModule ? code : withGuardedLoops(code)
  // A Wasm program's loader names `print` for a shell that has no console, and does not mean the window's.
  const globals = globalsIn(code).filter(name => !isModule || name !== "print")
  return { code, guardedCode, isModule, wasm, libraries: loaded, globals, needsPage }
}
