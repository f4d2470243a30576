// The annotations that a stub keeps.

import type { Annotation } from "../facts"
import type { RenderClass } from "./java-types"
import { findAnnotation, words } from "./spelling"

/** These bear only on the bytecode, or on tools. */
const irrelevant = [
  /^(javax?|jdk|sun|kotlin\/jvm|org\/(jetbrains\/annotations|intellij|codehaus))\//,
  /^kotlin\/(Metadata|PublishedApi|SinceKotlin|WasExperimental|Suppress)$/,
  /^kotlin\/(annotation\/Retention|annotation\/MustBeDocumented|internal\/InlineOnly)$/,
]

/** The compiler's own, which no file can name. The resolver knows them by their simple names. */
const compilersOwn = /^kotlin\/internal\//

/** The one argument that is kept of those that have any. */
const keptArgument = new Map([
  ["kotlin/RequiresOptIn", "level"],
  ["kotlin/annotation/Target", "allowedTargets"],
])

/** A declaration that is there only for code that was compiled long ago. */
export function isHidden(annotations: readonly Annotation[]): boolean {
  return findAnnotation(annotations, "kotlin/Deprecated")?.values.level === "HIDDEN"
}

const quoted = (text: string): string => JSON.stringify(text).replaceAll("$", "\\$")

/** The reason, the replacement with its imports, and the level unless that is the default. */
function deprecationArguments({ message = "", replaceWith = "", level = "WARNING" }: Annotation["values"]): string {
  const [expression, imports = ""] = replaceWith.split(/\n(?=[\w.,]*$)/)
  const parts = [expression, ...imports.split(",").filter(Boolean)].map(quoted)
  return [quoted(message), expression && `ReplaceWith(${parts.join()})`, level !== "WARNING" && level]
    .filter(Boolean)
    .join()
}

function annotationText({ name, values }: Annotation, renderClass: RenderClass): string | false {
  if (irrelevant.some(pattern => pattern.test(name))) return false
  if (compilersOwn.test(name)) return `@${name.replace(compilersOwn, "")}`
  const kept = name === "kotlin/Deprecated" ? deprecationArguments(values) : values[keptArgument.get(name) ?? ""]
  return `@${renderClass(name)}${kept ? `(${kept})` : ""}`
}

/** A class keeps all, since a compiler plugin may go by any: `@Serializable(with = …)`, `@HasImplicitReceiver` */
export function classAnnotationsOf(annotations: readonly Annotation[], renderClass: RenderClass): string {
  return words(...annotations.map(annotation => annotationText(annotation, renderClass)))
}

/** Apart from the compiler's own, only markers say something about a member: those for opting in, and for a DSL. */
export function annotationsOf(annotations: readonly Annotation[], renderClass: RenderClass): string {
  const saysSomething = ({ name, values }: Annotation): boolean =>
    !Object.keys(values).length || name === "kotlin/Deprecated" || compilersOwn.test(name)
  return classAnnotationsOf(annotations.filter(saysSomething), renderClass)
}
