// Parts the default library into what leads to no other library, and the rest. See src/semantics/library/assembly.ts.

import type { Declaration } from "../../src/semantics/library/format"
import { append } from "../../src/semantics/model/memo"
import type { Placed, Standard } from "./standard"

export type Grouped = Map<string, Declaration[]>

/** Kotlin's own types implement it, and it mentions nothing. */
const Serializable = "java.io.Serializable"

const declaresClassifier = /^[^({]*(\([^)]*\))?[^({]*\b(class|interface|object|typealias) /

function mentions({ declaration: [, text] }: Placed, names: ReadonlySet<string>): boolean {
  const words = text.replaceAll(Serializable, "").match(/\w+\.?/g) ?? []
  return words.some(word => word === "java." || names.has(word.replace(".", "")))
}

/** The simple names of the standard library's classes and aliases that lead to Java. */
function dependentNames(standard: readonly Placed[]): Set<string> {
  const classifiers = standard.filter(({ declaration: [, text] }) => declaresClassifier.test(text))
  const names = new Set<string>()
  for (let count = -1; count < names.size;) {
    count = names.size
    for (const each of classifiers) if (mentions(each, names)) names.add(each.declaration[0])
  }
  return names
}

function onJvm([name, text, receiver]: Declaration): Declaration {
  return [name, text, receiver, "jvm"]
}

export function forJvm({ packageName, declaration }: Placed): Placed {
  return { packageName, declaration: onJvm(declaration) }
}

export function divide(standard: readonly Standard[], foreign: readonly Placed[]): Record<string, Grouped> {
  const names = dependentNames(standard)
  const selfContained: Grouped = new Map()
  const dependent: Grouped = new Map()
  for (const each of standard) {
    const { packageName, declaration, expected } = each
    if (!mentions(each, names)) append(selfContained, packageName, declaration)
    else if (!expected) append(dependent, packageName, declaration)
    else for (const variant of [onJvm(declaration), expected]) append(dependent, packageName, variant)
  }
  for (const { packageName, declaration } of foreign) {
    const isShared = `${packageName}.${declaration[0]}` === Serializable
    append(isShared ? selfContained : dependent, packageName, declaration)
  }
  return { selfContained, dependent }
}
