// Parts the default library into what leads to no other library, and the rest. See src/semantics/library/assembly.ts.

import type { Declaration } from "../../src/library-file/format"
import { append } from "../../src/util/lists"
import type { Placed } from "./standard"

export type Grouped = Map<string, Declaration[]>

/** Kotlin's own types implement it, and it mentions nothing. */
const Serializable = "java.io.Serializable"

/** The text without the arguments of its annotations, whose strings may hold any words. */
const codeOf = ({ declaration: [, text] }: Placed): string =>
  text.replace(/"[^"]*"/g, "").replace(/ReplaceWith\(,*\)/g, "")

export function isClassifier(placed: Placed): boolean {
  return /^[^({]*(\([^)]*\)[^({]*)*\b(class|interface|object|typealias) /.test(codeOf(placed))
}

function mentions(placed: Placed, names: ReadonlySet<string>): boolean {
  const words =
    codeOf(placed)
      .replaceAll(Serializable, "")
      .match(/\w+\.?/g) ?? []
  return words.some(word => word === "java." || names.has(word.replace(".", "")))
}

/** Gives the test of whether a declaration leads to Java, by itself or by way of a class or an alias. */
export function leadingToJava(standard: readonly Placed[]): (placed: Placed) => boolean {
  const classifiers = standard.filter(isClassifier)
  const names = new Set<string>()
  for (let count = -1; count < names.size;) {
    count = names.size
    for (const each of classifiers) if (mentions(each, names)) names.add(each.declaration[0])
  }
  return placed => mentions(placed, names)
}

export function onlyFor(only: Declaration[3], { packageName, declaration: [name, text, receiver] }: Placed): Placed {
  return { packageName, declaration: [name, text, receiver, only] }
}

/** `standard` is the standard library for the JVM, and `foreign` all else that is known by default. */
export function divide(standard: readonly Placed[], foreign: readonly Placed[]): Record<string, Grouped> {
  const leadsToJava = leadingToJava(standard)
  const selfContained: Grouped = new Map()
  const dependent: Grouped = new Map()
  for (const each of standard) append(leadsToJava(each) ? dependent : selfContained, each.packageName, each.declaration)
  for (const { packageName, declaration } of foreign) {
    const isShared = `${packageName}.${declaration[0]}` === Serializable
    append(isShared ? selfContained : dependent, packageName, declaration)
  }
  return { selfContained, dependent }
}
