// How far a declaration in Kotlin's own sources is deprecated, which may differ by the version of Kotlin.

import { annotationOf, type Element } from "../../src/ast"
import { compilerVersion } from "../kotlin-compiler"

type Level = "WARNING" | "ERROR" | "HIDDEN"

/** The oldest that a host can name in `kotlinVersion`. */
const OldestKotlin = "1.9"

const textOf = (declaration: Element, annotation: string): string => annotationOf(declaration, annotation)?.text ?? ""

function levelIn(version: string, declaration: Element): Level | undefined {
  const deprecated = textOf(declaration, "Deprecated")
  const since = textOf(declaration, "DeprecatedSinceKotlin")
  const hasReached = (level: string): boolean => {
    const first = new RegExp(`${level}Since = "([\\d.]+)"`).exec(since)?.[1]
    return !!first && first.localeCompare(version, "en", { numeric: true }) <= 0
  }
  if (hasReached("hidden") || deprecated.includes("Level.HIDDEN")) return "HIDDEN"
  if (hasReached("error") || deprecated.includes("Level.ERROR")) return "ERROR"
  return deprecated && (!since || hasReached("warning")) ? "WARNING" : undefined
}

/** Whether a use is an error in every version that a host can name. */
export function isAlwaysBanned(declaration: Element): boolean {
  return (levelIn(OldestKotlin, declaration) ?? "WARNING") !== "WARNING"
}

/** A stub's annotations. `@Deprecated` has the level of the newest Kotlin, and another says since when that holds. */
export function deprecationMarks(declaration: Element): string[] {
  const level = levelIn(compilerVersion, declaration)
  if (!level) return []
  if (level === "WARNING") return ["@Deprecated"]
  if (isAlwaysBanned(declaration)) return [`@Deprecated(${level})`]
  // A replacement that names imports is left out.
  const replacement = textOf(declaration, "Deprecated").match(/ReplaceWith\("[^"]*"\)/) ?? []
  return [`@Deprecated(${[...replacement, level].join()})`, textOf(declaration, "DeprecatedSinceKotlin")]
}
