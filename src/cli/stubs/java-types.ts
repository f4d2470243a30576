// Java's types in Kotlin's words. In a class marked `@Java` a type is a platform type unless it says otherwise.

import type { JavaType, JavaTypeParameter } from "../facts"
import { boxes, mappedClasses, primitives } from "./mapping"
import { nothingSaid, type Nullabilities } from "./nullability"
import { angled, identifier, typeParameterList, words } from "./spelling"

export type RenderClass = (internalName: string) => string

export function isObject({ kind, name }: JavaType): boolean {
  return kind === "class" && name === "java/lang/Object"
}

function bareType(type: JavaType, renderClass: RenderClass, said: Nullabilities, path: string): string {
  const [element] = type.arguments
  switch (type.kind) {
    case "variable":
      return identifier(type.name)
    case "primitive":
      return renderClass(`kotlin/${primitives[type.name]}`)
    case "array":
      if (element.kind === "primitive") return renderClass(`kotlin/${primitives[element.name]}Array`)
      return renderClass("kotlin/Array") + angled([javaType(element, renderClass, said, `${path}[`)])
    default: {
      const parts = type.arguments.map((part, index) => typeArgument(part, renderClass, said, `${path}${index};`))
      if (type.outer) {
        const name = identifier(type.name.slice(type.outer.name.length + 1))
        return `${plainJavaType(type.outer, renderClass)}.${name}${angled(parts)}`
      }
      return renderClass(boxes.get(type.name) ?? mappedClasses.get(type.name) ?? type.name) + angled(parts)
    }
  }
}

function typeArgument(type: JavaType, renderClass: RenderClass, said: Nullabilities, path: string): string {
  if (type.kind === "star") return "*"
  return words(type.variance, javaType(type, renderClass, said, type.variance ? `${path}*` : path))
}

export function javaType(type: JavaType, renderClass: RenderClass, said = nothingSaid, path = ""): string {
  const bare = bareType(type, renderClass, said, path)
  if (type.kind === "primitive") return bare
  // A type variable is as nullable as its argument.
  const nullability = said.at(path) ?? (said.isMarked && type.kind !== "variable" ? "notNull" : "unknown")
  if (nullability === "nullable") return `${bare}?`
  if (type.kind === "class" && boxes.has(type.name)) return nullability === "notNull" ? bare : `@Platform ${bare}`
  return nullability === "notNull" ? `@NotNull ${bare}` : bare
}

/** Without any mark, for a supertype and for a member whose types are exact. */
export function plainJavaType(type: JavaType, renderClass: RenderClass): string {
  return bareType(type, renderClass, nothingSaid, "")
}

export function javaTypeParameters(
  parameters: readonly JavaTypeParameter[],
  renderClass: RenderClass,
): ReturnType<typeof typeParameterList> {
  return typeParameterList(
    parameters.map(({ name, bounds }) => ({
      name,
      bounds: bounds.filter(bound => !isObject(bound)).map(bound => javaType(bound, renderClass)),
    })),
  )
}
