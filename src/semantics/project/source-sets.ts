// The source sets of a multiplatform project. The build is not at hand, so they are told by the usual folders.

import type { Platform } from "../library/format"

export interface SourceSet {
  /** Without `Main` or `Test`, since tests see the code that they test: `jvm`, `nonJvm` */
  readonly name: string
  /** `shared` is a set whose platforms its name does not tell. All platforms share `common`. */
  readonly target: Platform | "native" | "shared" | "common"
}

/** The layout of Gradle's plugin, `src/jvmMain/`, and that of the kotlinx libraries, `jvm/src/` */
const sourceSetFolder =
  /\/([a-z][A-Za-z\d]*)Main\/|\/([a-z][A-Za-z\d]*?)(?:Unit|Instrumented|Host|Device)?Test\/|\/((?:common|jvm|js|wasm|native)(?:[A-Z]\w*)?)\/(?:src(?!\/main\/|\/test\/|\/\w+(?:Main|Test)\/)|test)\//

const targets: readonly (readonly [RegExp, SourceSet["target"]])[] = [
  [/^common$/, "common"],
  [/^(native|androidNative|apple|darwin|ios|macos|tvos|watchos|linux|mingw|unix|posix|wasmWasi)/, "native"],
  [/^(jvm|android|desktop)(\d*|Only|(And)?(Jvm|Android|Desktop))$/, "jvm"],
  [/^js$/, "js"],
  [/^wasmJs$/, "wasm"],
]

export function sourceSetOf(fileName: string | undefined): SourceSet | undefined {
  const [, main, test, other] = sourceSetFolder.exec(`/${fileName ?? ""}`.replaceAll("\\", "/")) ?? []
  const name = main ?? test ?? other
  return name ? { name, target: targets.find(([pattern]) => pattern.test(name))?.[1] ?? "shared" } : undefined
}

const isOfOnePlatform = ({ target }: SourceSet): boolean => target !== "shared" && target !== "common"

/** Whether two files may be compiled together. */
export function mayMeet(a: SourceSet | undefined, b: SourceSet | undefined): boolean {
  return !a || !b || a.target === b.target || !isOfOnePlatform(a) || !isOfOnePlatform(b)
}
