// What the name of a file tells about how it is compiled.

import type { Program } from "../model/program"
import type { Mode, Surroundings } from "../snapshot"
import { scriptOf } from "./script"
import { sourceSetOf } from "./source-sets"

/** Gradle runs a script with one of these as `this`. Without Gradle's library, it may have any member. */
function gradleReceiver(fileName: string): string {
  if (/(^|[./\\])settings\.gradle\.kts$/.test(fileName)) return "org.gradle.api.initialization.Settings"
  return /(^|[./\\])init\.gradle\.kts$/.test(fileName) ? "org.gradle.api.invocation.Gradle" : "org.gradle.api.Project"
}

/** The settings of the program around a text, for `soleSource`. */
export function settingsFor(surroundings: Surroundings, mode: Mode): Program {
  const { project } = surroundings
  // A host that describes its script overrides what the name tells.
  const fileName = surroundings.script ? "" : (project.own ?? "")
  const isScript = fileName.endsWith(".kts")
  const isForGradle = fileName.endsWith(".gradle.kts")
  const script = isForGradle ? scriptOf({ implicitReceivers: [gradleReceiver(fileName)] }) : surroundings.script

  const target = isScript ? undefined : sourceSetOf(fileName, project)?.target
  const hasOwnLibrary = target === "jvm" || target === "js" || target === "wasm"
  // A shared set may see the names of any platform. The library for JS stands in, since it has the fewest of its own.
  const library = target ? surroundings.library.on(hasOwnLibrary ? target : "js") : surroundings.library

  // A script's host supplies names that nothing at hand declares, and so does a platform without a library.
  const isWhole = mode.isWhole && !isScript && (!target || hasOwnLibrary)
  const isInBuild = !!target || /(^|[/\\])(src|test)[/\\]/.test(project.own ?? "")
  // The JVM is the default, so a file that shows nothing of its build may be meant for another platform.
  const isForJvm = library.platform === "jvm" && (isWhole || target === "jvm")
  return { ...surroundings, ...mode, library, script, isWhole, isInBuild, isForJvm }
}
