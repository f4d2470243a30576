// The source sets of a multiplatform project. The build is not at hand, so they are told by the usual folders.

import type { Platform } from "../../library-file/format"

export interface SourceSet {
  /** Without `Main` or `Test`, since tests see the code that they test: `jvm`, `nonJvm` */
  readonly name?: string
  /** `shared` is a set of several platforms, or of some that its name does not tell. All platforms share `common`. */
  readonly target: Platform | "native" | "shared" | "common"
}

/** The first that matches a name gives its target. */
const targets: readonly (readonly [RegExp, SourceSet["target"]])[] = [
  [/^common$/, "common"],
  [/^js$/, "js"],
  [/^wasmJs$/, "wasm"],
  [/^(native|androidNative|wasmWasi|posix|unix|nix|linux|mingw|windows)(?![a-z])/, "native"],
  [/^(apple|darwin|ios|macos|tvos|watchos)(?![a-z])/, "native"],
  [/^(jvm|android|desktop)(?![a-z])/, "jvm"],
  [/^(non[A-Z]|(js|wasm|web)(?![a-z]))/, "shared"],
]

function namedForPlatform(name = ""): SourceSet | undefined {
  const target = targets.find(([pattern]) => pattern.test(name))?.[1]
  return target && { name, target }
}

export function sourceSetOf(fileName: string | undefined): SourceSet | undefined {
  const path = `/${fileName ?? ""}`.replaceAll("\\", "/")
  const main = /\/([a-z][A-Za-z\d]*)Main\//.exec(path)?.[1]
  if (main) return namedForPlatform(main) ?? { name: main, target: "shared" }
  // A project for the JVM alone has such folders too: src/functionalTest/
  const test = /\/(\w+?)(?:Unit|Instrumented|Host|Device)?Test\//.exec(path)?.[1]
  // The kotlinx libraries have jvm/src/. In common/src/main/, though, `common` is the name of a module.
  return namedForPlatform(test ?? /\/(\w+)\/(?:src|test)\/(?!main\/|test\/)/.exec(path)?.[1])
}

const isOfOnePlatform = ({ target }: SourceSet): boolean => target !== "shared" && target !== "common"

/** Whether two files may be compiled together. */
export function mayMeet(a: SourceSet | undefined, b: SourceSet | undefined): boolean {
  return !a || !b || a.target === b.target || !isOfOnePlatform(a) || !isOfOnePlatform(b)
}
