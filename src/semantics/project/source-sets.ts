// The source sets of a multiplatform project. The build is not at hand, so they are told by the usual folders.

import type { Platform } from "../../library-file/format"
import type { Project } from "./project"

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
  [/^((non|common)[A-Z]|(js|wasm|web)(?![a-z]))/, "shared"],
]

/** Each gives the folder that holds the source sets, and the name of one. The first that matches a path counts. */
const layouts = [
  /^(.*?\/)([a-z][A-Za-z\d]*)Main\//,
  /^(.*?\/)(\w+?)(?:Unit|Instrumented|Host|Device)?Test\//,
  // The kotlinx libraries have jvm/src/. In common/src/main/, though, `common` is the name of a module.
  /^(.*?\/)(\w+)\/(?:src|test)\/(?!main\/|test\/|\w+\/(?:kotlin|java)\/)/,
]

/** The folder of a file that may be a source set. It has no `target` if its name alone does not show that it is. */
function folderOf(fileName = ""): { parent: string; name: string; target?: SourceSet["target"] } | undefined {
  const path = `/${fileName}`.replaceAll("\\", "/")
  const layout = layouts.find(each => each.test(path))
  const [, parent, name] = layout?.exec(path) ?? []
  if (!layout) return undefined
  const target = targets.find(([pattern]) => pattern.test(name))?.[1]
  return { parent, name, target: target ?? (layout === layouts[0] ? "shared" : undefined) }
}

/** The folders that hold source sets, among the names of some files. */
export class SourceSetFolders {
  private readonly targetsIn = new Map<string, Set<SourceSet["target"]>>()

  add(fileName: string | undefined): void {
    const { parent = "", target } = folderOf(fileName) ?? {}
    if (target) this.targetsIn.set(parent, (this.targetsIn.get(parent) ?? new Set<SourceSet["target"]>()).add(target))
  }

  /** One set alone is no sign, since `common` or `android` may be a module of a project for the JVM. */
  isMultiplatform(parent: string): boolean {
    const found = this.targetsIn.get(parent)
    return !!found?.has("common") && found.size > 1
  }
}

/** A folder of any name is a source set if it stands among others: core/tzfile/src/ beside core/common/src/ */
export function sourceSetOf(fileName: string | undefined, project: Project | undefined): SourceSet | undefined {
  const folder = folderOf(fileName)
  if (!folder) return undefined
  const { parent, name, target } = folder
  if (target) return { name, target }
  const isAmongSets = project?.indexes.some(({ folders }) => folders.isMultiplatform(parent))
  return isAmongSets ? { name, target: "shared" } : undefined
}

export const isOfOnePlatform = (set: SourceSet | undefined): boolean =>
  !!set && set.target !== "shared" && set.target !== "common"

/** `nonJvm` is for all platforms but the JVM. */
const excludes = (set: SourceSet | undefined, other: SourceSet | undefined): boolean =>
  !!other && set?.name?.toLowerCase() === `non${other.target}`

/** Whether two files may be compiled together. */
export function mayMeet(a: SourceSet | undefined, b: SourceSet | undefined): boolean {
  if (excludes(a, b) || excludes(b, a)) return false
  return a?.target === b?.target || !isOfOnePlatform(a) || !isOfOnePlatform(b)
}
