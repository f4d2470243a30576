import { calledName, calleeOf, declaredNameOf, type Element, operatorOf, typeIn } from "../../../ast"

/** The part of a site that an error about all of it is drawn on. */
export function markOf(element: Element): Element {
  if (element.kind === "CallExpression") return calledName(element) ?? calleeOf(element)
  if (element.kind === "AnnotationName" || element.kind === "IndexExpression") return element
  if (element.is("Expression")) return calledName(element) ?? operatorOf(element) ?? element
  return typeIn(element) ?? declaredNameOf(element) ?? element.children[0]
}

/** Where the compiler may mark another part of some code than a rule does, they agree only if it has one line. */
export const isOnOneLine = ({ source, from, to }: Element): boolean => source.doc.lineAt(from).to >= to
