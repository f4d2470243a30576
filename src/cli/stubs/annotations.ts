// The annotations of Kotlin's declarations that a stub keeps.

import type { Annotation } from "../facts"
import { findAnnotation, words } from "./spelling"

/** These bear only on the bytecode, or on tools. */
const irrelevant = [
  /^(java|kotlin\/jvm|org\/(jetbrains\/annotations|intellij|codehaus))\//,
  /^kotlin\/(PublishedApi|annotation\/MustBeDocumented|internal\/InlineOnly)$/,
]

/** The compiler's own, which no file can name. The resolver knows them by their simple names. */
const compilersOwn = /^kotlin\/internal\//

/** The one argument that is kept of those that have any. */
const keptArgument = new Map([
  ["kotlin/Deprecated", "level"],
  ["kotlin/RequiresOptIn", "level"],
  ["kotlin/annotation/Target", "allowedTargets"],
])

/** A declaration that is there only for code that was compiled long ago. */
export function isHidden(annotations: readonly Annotation[]): boolean {
  return findAnnotation(annotations, "kotlin/Deprecated")?.values.level === "HIDDEN"
}

function annotationText({ name, values }: Annotation, spell: (className: string) => string): string | false {
  if (irrelevant.some(pattern => pattern.test(name))) return false
  if (compilersOwn.test(name)) return `@${name.replace(compilersOwn, "")}`
  const key = keptArgument.get(name)
  // Of the rest only the markers say something: those for opting in, and for a DSL.
  if (!key) return !Object.keys(values).length && `@${spell(name)}`
  const isImplied = name === "kotlin/Deprecated" && values[key] === "WARNING"
  return `@${spell(name)}${values[key] && !isImplied ? `(${values[key]})` : ""}`
}

export function annotationsOf(annotations: readonly Annotation[], spell: (className: string) => string): string {
  return words(...annotations.map(annotation => annotationText(annotation, spell)))
}
