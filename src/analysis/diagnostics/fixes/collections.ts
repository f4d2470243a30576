// Makes a read-only collection a mutable one, where it is declared.

import { annotatedType, calledName, classNameIn, type Element, initializerOf, unwrap } from "../../../ast"
import { appendCall, together } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import { builtin, builtinName, chosenAt, isFromLibrary, type Type, typeOf } from "../../../semantics"
import { declarationBehind } from "./declared-types"

export const phrases = { MakeCollectionMutable: "Make '$1' a $2" }

const readOnlyNames = /^(List|Set|Map|Collection)$/

/** The `MutableList<T>` for a `List<T>`, and the like. */
export function mutableCounterpart(type: Type): Type | undefined {
  const name = builtinName(type)
  return type.kind === "class" && readOnlyNames.test(name)
    ? builtin(`collections.Mutable${name}`, ...type.args)
    : undefined
}

/** `listOf(1)` becomes `mutableListOf(1)`, and any other read-only value is copied. */
function asMutableValue(value: Element): Fix | undefined {
  const kind = builtinName(typeOf(value))
  if (!readOnlyNames.test(kind)) return undefined
  const call = unwrap(value)
  const name = call.kind === "CallExpression" ? calledName(call) : undefined
  const callee = name && chosenAt(call)?.definition
  const isFactory = callee && isFromLibrary(callee) && [`${kind.toLowerCase()}Of`, `empty${kind}`].includes(callee.name)
  if (name && isFactory) return replaceWith(name, `mutable${kind}Of`)
  return appendCall(value, `.toMutable${kind === "Collection" ? "List" : kind}()`)
}

/** Only for a variable or a call such as `listOf`. In `f().toMutableList().add(1)` the change would be lost. */
export function makeCollectionMutable(collection: Element | undefined): Fix | undefined {
  if (!collection) return undefined
  const declaration = declarationBehind(collection)
  if (!declaration) {
    const fix = asMutableValue(collection)
    return fix?.changes.every(({ from, to }) => from < to) ? fix : undefined
  }
  const typeName = classNameIn(annotatedType(declaration))
  const value = initializerOf(declaration)
  const typeFix =
    typeName && readOnlyNames.test(typeName.name) ? replaceWith(typeName, `Mutable${typeName.name}`) : undefined
  const valueFix = value && asMutableValue(value)
  if (!typeFix && !valueFix) return undefined
  const name = calledName(unwrap(collection))?.name ?? ""
  return together([phrases.MakeCollectionMutable, name, `Mutable${builtinName(typeOf(collection))}`], typeFix, valueFix)
}
