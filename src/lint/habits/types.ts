// Java's types, as Kotlin writes them.

import { lookup } from "../../syntax/lookup"

export const javaPrimitives = lookup({
  int: "Int",
  long: "Long",
  short: "Short",
  byte: "Byte",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
  char: "Char",
})

/** Java's collections can all be changed. */
const classes = lookup({
  Integer: "Int",
  Character: "Char",
  Object: "Any",
  Collection: "MutableCollection",
  List: "MutableList",
  Set: "MutableSet",
  Map: "MutableMap",
})

export const primitiveType = `(?:${Object.keys(javaPrimitives).join("|")})`

export const javaType = String.raw`(?:${primitiveType}|[A-Z]\w*(?:\.\w+)*(?:<[\w<>,.?[\] ]*>)?)(?:\[\])*`

/** The items of a list between its commas. A comma among type arguments does not count: Map<A, B> a, int b */
export function splitList(list: string): string[] {
  const items = [""]
  let depth = 0
  for (const character of list) {
    depth += Number(character === "<") - Number(character === ">")
    if (character === "," && !depth) items.push("")
    else items[items.length - 1] += character
  }
  return items.map(item => item.trim()).filter(Boolean)
}

export function kotlinType(java: string): string {
  if (java.endsWith("[]")) {
    const element = java.slice(0, -"[]".length)
    return javaPrimitives[element] ? `${javaPrimitives[element]}Array` : `Array<${kotlinType(element)}>`
  }
  const [, bound, type] = /^\? (extends|super) (.*)/.exec(java) ?? []
  if (bound) return `${bound === "super" ? "in" : "out"} ${kotlinType(type)}`
  const [, name, args] = /^([\w.]+)<(.*)>$/.exec(java) ?? []
  if (name) return `${kotlinType(name)}<${splitList(args).map(kotlinType).join(", ")}>`
  return java === "?" ? "*" : (javaPrimitives[java] ?? classes[java] ?? java)
}

/** `{1, 2}` as an array of a Java type: intArrayOf(1, 2) */
export function arrayLiteral(type: string, braces: string): string {
  const element = type.slice(0, -"[]".length)
  const inside = braces.slice(1, -1).trim()
  const items = element.endsWith("[]") ? inside.replace(/\{[^{}]*\}/g, row => arrayLiteral(element, row)) : inside
  return `${javaPrimitives[element] ? `${element}ArrayOf` : "arrayOf"}(${items})`
}
