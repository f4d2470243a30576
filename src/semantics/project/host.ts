// What the name of a file tells about how it is compiled.

import type { Library } from "../library/interface"
import type { Program } from "../model/program"
import type { Mode, Surroundings } from "../snapshot"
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

/** A `script` in the surroundings overrides what the name tells. */
function hostOf({ project, library, script }: Surroundings): Host {
  const fileName = project.own
  if (script || fileName === undefined) return { library, script, suppliesNames: false }
  if (fileName.endsWith(".gradle.kts"))
    return { library, script: scriptOf({ implicitReceivers: [gradleReceiver(fileName)] }), suppliesNames: true }
  if (fileName.endsWith(".kts")) return { library, suppliesNames: true }
  const target = sourceSetOf(fileName, project)?.target
  if (!target) return { library, suppliesNames: false }
  // A shared set may see the names of any platform. The library for JS stands in, since it has the fewest of its own.
  const isKnown = target === "jvm" || target === "js" || target === "wasm"
  return { library: library.on(isKnown ? target : "js"), suppliesNames: !isKnown }
}

/** The settings of the program around a text, for `soleSource`. */
export function settingsFor(surroundings: Surroundings, mode: Mode): Program {
  const { library, script, suppliesNames } = hostOf(surroundings)
  const { own: fileName = "" } = surroundings.project
  const sourceSet = sourceSetOf(fileName, surroundings.project)
  const isWhole = mode.isWhole && !suppliesNames
  const isInBuild = !!sourceSet || /(^|[/\\])(src|test)[/\\]/.test(fileName)
  // The JVM is the default, so a file that shows nothing of its build may be meant for another platform.
  const isForJvm = library.platform === "jvm" && (isWhole || sourceSet?.target === "jvm")
  return { ...surroundings, ...mode, library, script, isWhole, isInBuild, isForJvm }
}

export { hostOf } // SWEEP
