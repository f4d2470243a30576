import { annotatedType, type Element, isClassLike, parameterListOf, parametersOf, receiverTypeOf } from "../../ast"
import { definitionOf } from "../names/definitions"

/** Only the class, since a stub names its package and a source need not: `List` for `kotlin.collections.List<T>?` */
function shortType(type: Element | undefined): string {
  const text = type?.text ?? ""
  return text.includes("->") ? "->" : text.replace(/<.*|@\S+\s|[?\s()]/gs, "").replace(/.*\./, "")
}

function parameterKey(parameter: Element): string {
  return (parameter.has("vararg") ? "vararg " : "") + shortType(annotatedType(parameter))
}

/** Tells a declaration from the rest of its package, alike in source and stub: `Regex.find(CharSequence,Int)` */
export function docKey(declaration: Element): string {
  const owner = declaration.parent?.closest(isClassLike)
  const path = [owner && docKey(owner), shortType(receiverTypeOf(declaration)), definitionOf(declaration).name]
  const types = parametersOf(declaration).map(parameterKey)
  return path.filter(Boolean).join(".") + (parameterListOf(declaration) ? `(${types.join()})` : "")
}
