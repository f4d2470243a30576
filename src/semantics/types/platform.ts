// Java does not say whether a value can be null or a collection can be changed, so its types allow both.

import { cached, type Element, hasAnnotation, parameterOwnerOf } from "../../ast"
import type { Source } from "../model/program"
import { definitionOf } from "../names/definitions"
import { altered, nullable, type Type } from "./type"

const isJavaSource = cached(({ root, libraryPackage }: Source): boolean => {
  return libraryPackage !== undefined && root.children.some(declaration => hasAnnotation(declaration, "Java"))
})

/** Whether an element is, or is part of, a declaration that a library has from Java. */
export function isJava({ source }: Element): boolean {
  return isJavaSource(source)
}

/** Whether it is a member that only later versions of a shipped library have, so that the program may not see it. */
export function isFromLaterVersion(member: Element): boolean {
  return member.source.libraryPackage !== undefined && hasAnnotation(member, "Later")
}

export const isJavaPrimitive = (name: string): boolean => /^(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/.test(name)

/** Whether a written type is one of Java's. A method that says `override` has been given Kotlin's own signature. */
export function isPlatformType(written: Element): boolean {
  return isJava(written) && !written.closest(outer => outer.is("Declaration"))?.has("override")
}

/** What the name of a type means in Java. */
export function platformType(type: Type): Type {
  if (type.kind !== "class") return altered(type, { platform: true })
  const { name, element } = type.definition
  const isPrimitive = (isJavaPrimitive(name) || name === "Unit") && !isJava(element)
  return isPrimitive ? type : altered(type, { platform: true, flexible: true })
}

/** What an annotation makes of a type in a library: `@NotNull T`, `@Platform Int` */
export function annotatedPlatformType(type: Type, modified: Element): Type {
  if (hasAnnotation(modified, "Platform")) return altered(platformType(type), { platform: true })
  return hasAnnotation(modified, "NotNull")
    ? altered(type, { platform: false, definite: type.kind === "parameter" })
    : type
}

/**
 * These Java collections keep the nullability of their arguments: `ArrayList<String>` takes no null, `Stack<String>`
 * does.
 */
const strictCollections = new Set([
  "ArrayList",
  "LinkedList",
  "HashSet",
  "LinkedHashSet",
  "TreeSet",
  "HashMap",
  "LinkedHashMap",
  "TreeMap",
  "ConcurrentHashMap",
  "ConcurrentSkipListMap",
])

/** Gives a type from Java the nullability of the Kotlin member that it overrides: `HashMap.get` gives a `V?` */
export function withNullabilityOf(base: Type, type: Type): Type {
  const areAlike = base.kind === "class" && type.kind === "class" && base.args.length === type.args.length
  const inner = areAlike
    ? altered(type, { args: type.args.map((part, index) => withNullabilityOf(base.args[index], part)) })
    : type
  if (!inner.platform) return inner
  if (base.nullable) return nullable(inner)
  return base.kind !== "parameter" || isOfStrictCollection(type) ? altered(inner, { platform: false }) : inner
}

function isOfStrictCollection(type: Type): boolean {
  const owner = type.kind === "parameter" && parameterOwnerOf(type.definition.element)
  return !!owner && strictCollections.has(definitionOf(owner).name)
}
