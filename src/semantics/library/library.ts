// The library that is there by default, and the types that the language itself needs from it.

import { byName } from "../../ast"
import { classType, type Type } from "../types/type"
import { libraryClass } from "../types/written"
import { unknown } from "../unsure"
import { assemble, sharedLibrary } from "./assembly"
import type { Library } from "./interface"

/** The standard library for the JVM. A state may have more: see `libraryOf`. */
export const library: Library = /* @__PURE__ */ (() => assemble([])("jvm"))()

/**
 * A class of the standard library, by its name in `kotlin` or with the rest of its package: `Int`, `reflect.KClass`.
 * One that leads to Java, as `Exception` does, differs by program: `builtinAt` finds that.
 */
export function builtin(path: string, ...args: Type[]): Type {
  const bare = bareType(sharedLibrary, path)
  return args.length && bare.kind === "class" ? classType(bare.definition, args) : bare
}

/** A class's type without arguments. It is made once, since supertypes are cached by the type's identity. */
const bareType = byName((from: Library, path = ""): Type => {
  const definition = libraryClass(from, path)
  return definition ? classType(definition) : unknown
})

/** The name of a type's class, if that is one of the standard library's. */
export function builtinName(type: Type | null | undefined): string {
  if (type?.kind !== "class") return ""
  const { libraryPackage = "" } = type.definition.element.source
  return libraryPackage === "kotlin" || libraryPackage.startsWith("kotlin.") ? type.definition.name : ""
}
