// What the name of a file tells about how it is compiled.

import type { Library } from "../library/interface"
import { fileNameOf, type Source } from "../model/program"
import type { Surroundings } from "../snapshot"
import { type Script, scriptOf } from "./script"
import { sourceSetOf } from "./source-sets"

interface Host {
  readonly library: Library
  readonly script?: Script
  /** Whether the file sees names that nothing at hand declares, even if all files of the program are at hand. */
  readonly suppliesNames: boolean
}

/** Gradle runs a script with one of these as `this`. Without Gradle's library, it may have any member. */
function gradleReceiver(fileName: string): string {
  if (/(^|[./\\])settings\.gradle\.kts$/.test(fileName)) return "org.gradle.api.initialization.Settings"
  return /(^|[./\\])init\.gradle\.kts$/.test(fileName) ? "org.gradle.api.invocation.Gradle" : "org.gradle.api.Project"
}

/** A `script` that the editor is given goes before what the name tells. */
export function hostOf({ project: { own: fileName }, library, script }: Surroundings): Host {
  if (script || fileName === undefined) return { library, script, suppliesNames: false }
  if (fileName.endsWith(".gradle.kts"))
    return { library, script: scriptOf({ implicitReceivers: [gradleReceiver(fileName)] }), suppliesNames: true }
  if (fileName.endsWith(".kts")) return { library, suppliesNames: true }
  const target = sourceSetOf(fileName)?.target
  if (!target) return { library, suppliesNames: false }
  // A shared set may see the names of any platform. The library for JS stands in, since it has the fewest of its own.
  const isKnown = target === "jvm" || target === "js" || target === "wasm"
  return { library: library.on(isKnown ? target : "js"), suppliesNames: !isKnown }
}

/** Whether a file lies in the folders of a build, such as Gradle's or Maven's. */
export function isInBuild(source: Source): boolean {
  const name = fileNameOf(source) ?? ""
  return /(^|[/\\])(src|test)[/\\]/.test(name) || !!sourceSetOf(name)
}
