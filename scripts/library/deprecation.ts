// How far a declaration in Kotlin's own sources is deprecated, which may differ by the version of Kotlin.

import { annotationOf, type Element, initializerOf } from "../../src/ast"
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

/** A function that only calls its successor needs no `ReplaceWith` to name it: `fun readLine() = readlnOrNull()` */
function impliedReplacement(declaration: Element): string | undefined {
  const call = initializerOf(declaration)?.text ?? ""
  const isSuccessor = /^\w+\(\)$/.test(call) && textOf(declaration, "Deprecated").includes(call)
  return isSuccessor ? `ReplaceWith("${call}")` : undefined
}

/** The reason, if it is a short sentence, and the replacement with its imports. */
function adviceIn(declaration: Element): string[] {
  const deprecated = textOf(declaration, "Deprecated")
  const reason = /^@[\w.]+\(\s*(?:message = )?("[^"\\]{1,100}")\s*[,)]/.exec(deprecated)?.[1]
  const replacement = /ReplaceWith\((\s*"[^"\\]*",?)+\s*\)/.exec(deprecated)?.[0]
  return [reason, replacement ?? impliedReplacement(declaration)].filter(part => part !== undefined)
}

/** A stub's annotations. `@Deprecated` has the level of the newest Kotlin, and another says since when that holds. */
export function deprecationMarks(declaration: Element): string[] {
  const level = levelIn(compilerVersion, declaration)
  if (!level) return []
  const advice = level === "HIDDEN" ? [] : adviceIn(declaration)
  const values = level === "WARNING" ? advice : [...advice, level]
  const since = textOf(declaration, "DeprecatedSinceKotlin")
  const differsByVersion = levelIn(OldestKotlin, declaration) !== level
  return [values.length ? `@Deprecated(${values.join()})` : "@Deprecated", ...(differsByVersion ? [since] : [])]
}
