// What the JVM adds to the types that Kotlin maps onto Java's.

import { type Element, memberDeclarationsOf, ofKind } from "../../src/ast"
import type { Declaration, Packages } from "../../src/library-file/format"
import { parseSource } from "../../src/semantics/library/kdoc"
import { definitionOf } from "../../src/semantics/names/definitions"
import { isClassifier } from "./sharing"
import type { Placed, Standard } from "./standard"

/**
 * The methods of a Java class that show on a Kotlin type, as the compiler lists them. They become extensions marked
 * `@Member`, since the Kotlin type is shared with programs that have other libraries and cannot mention Java's classes.
 */
const extraMembers: [javaClass: string, kotlinType: string, methods: string][] = [
  ["java.lang.Throwable", "Throwable", "getLocalizedMessage getStackTrace setStackTrace getSuppressed"],
  ["java.lang.Throwable", "Throwable", "initCause fillInStackTrace"],
  ["java.lang.CharSequence", "CharSequence", "chars codePoints"],
  ["java.lang.Iterable", "Iterable<T>", "forEach spliterator"],
  ["java.util.Iterator", "Iterator<E>", "forEachRemaining"],
  ["java.util.Collection", "Collection<E>", "stream parallelStream"],
  ["java.util.Collection", "MutableCollection<E>", "removeIf"],
  ["java.util.List", "MutableList<E>", "replaceAll"],
  ["java.util.Map", "Map<K,V>", "forEach"],
  ["java.util.Map", "MutableMap<K,V>", "putIfAbsent replace replaceAll computeIfAbsent computeIfPresent compute merge"],
]

/** What no class file of JDK 17 has: Kotlin's own view of `Cloneable`, properties, and what it knows of JDK 21. */
const written: Record<string, Declaration[]> = {
  kotlin: [
    ["Cloneable", "interface Cloneable{protected open fun clone():Any}"],
    ["localizedMessage", "@Java @Member val Throwable.localizedMessage:String", "Throwable"],
    ["stackTrace", "@Java @Member var Throwable.stackTrace:Array<java.lang.StackTraceElement>", "Throwable"],
    ["suppressed", "@Java @Member val Throwable.suppressed:Array<Throwable>", "Throwable"],
    ["describeConstable", "@Java @Member @Deprecated fun Enum<*>.describeConstable():java.util.Optional<*>", "Enum"],
    [
      "getDeclaringClass",
      "@Java @Member @Deprecated fun<E:Enum<E>> Enum<E>.getDeclaringClass():java.lang.Class<E>",
      "Enum",
    ],
  ],
  "kotlin.collections": [
    ["toArray", "@Member @Deprecated fun Collection<*>.toArray(vararg arguments:Any?)=_", "Collection"],
    ["addFirst", "@Member @Deprecated fun<E> MutableList<E>.addFirst(element:E)", "MutableList"],
    ["addLast", "@Member @Deprecated fun<E> MutableList<E>.addLast(element:E)", "MutableList"],
    ["getFirst", "@Member @Deprecated fun<E> List<E>.getFirst():E", "List"],
    ["getLast", "@Member @Deprecated fun<E> List<E>.getLast():E", "List"],
    ["first", "@Member @Deprecated val<E> List<E>.first:E", "List"],
    ["last", "@Member @Deprecated val<E> List<E>.last:E", "List"],
  ],
}

/** The standard library's own can only be read, and the member above takes its place. */
export function isReplaced({ declaration: [name, , receiver] }: Placed): boolean {
  return name === "stackTrace" && receiver === "Throwable"
}

function asExtension(method: Element, kotlinType: string, qualify: (text: string) => string): Declaration {
  const { name } = definitionOf(method)
  const [receiver, typeParameters = ""] = kotlinType.split(/(?=<)/)
  const signature = qualify(method.text.slice(method.text.indexOf(`${name}(`)))
  return [name, `@Java @Member fun${typeParameters} ${kotlinType}.${signature}`, receiver]
}

function extensionsFrom(jdk: Packages, [javaClass, kotlinType, methods]: (typeof extraMembers)[number]): Placed[] {
  const [packageName, className] = javaClass.split(/\.(?=[A-Z])/)
  const classes = new Map(jdk[packageName].map(([name, text]) => [name, text]))
  const qualify = (text: string): string =>
    text.replace(/(?<![\w.@])[A-Z]\w+/g, name => (classes.has(name) ? `${packageName}.${name}` : name))
  const [declaration] = parseSource(classes.get(className) ?? "").root.children
  const members = memberDeclarationsOf(declaration).filter(ofKind("FunctionDeclaration"))
  return members
    .filter(member => methods.split(" ").includes(definitionOf(member).name))
    .map(method => ({
      packageName: kotlinType.includes("<") ? "kotlin.collections" : "kotlin",
      declaration: asExtension(method, kotlinType, qualify),
    }))
}

export function mappedMembers(jdk: Packages): Placed[] {
  const byHand = Object.entries(written).flatMap(([packageName, declarations]) =>
    declarations.map(declaration => ({ packageName, declaration })),
  )
  return [...extraMembers.flatMap(row => extensionsFrom(jdk, row)), ...byHand]
}

/** The compiler makes these `Serializable` on the JVM, and arrays `Cloneable` too. */
const serializable =
  /^(Boolean|Char|Number|String|Enum|Throwable|(Boolean|Char|Byte|Short|Int|Long|Float|Double)?Array)$/

function addedMember(name: string): string {
  if (name === "Throwable") return "protected constructor(message:String?,cause:Throwable?,p2:Boolean,p3:Boolean);"
  return name.endsWith("Array") ? `override fun clone():${name === "Array" ? "Array<T>" : name};` : ""
}

/** A built-in class, with the supertypes and members that it has only on the JVM. */
export function withJvmParts(standard: Standard): Standard {
  const [name, text] = standard.declaration
  if (standard.packageName !== "kotlin" || !serializable.test(name) || !isClassifier(standard)) return standard
  const head = text.slice(0, text.indexOf("{"))
  const hasSupertypes = /[\w>)]:[\w<>,]+$/.test(head)
  const supertypes = name.endsWith("Array") ? "java.io.Serializable,Cloneable" : "java.io.Serializable"
  const body = `{${addedMember(name)}${text.slice(head.length + 1)}`
  return { ...standard, declaration: [name, `${head}${hasSupertypes ? "," : ":"}${supertypes}${body}`] }
}
