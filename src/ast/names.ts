// Names, and the declarations and comments around them.

import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../syntax/kinds"
import { is } from "../syntax/nodes"
import { calledName, isGenericName } from "./calls"
import { memberDeclarationsOf } from "./classes"
import { declaredNameOf, tokenOf } from "./declarations"
import { type Element, ofKind, type Parts, type Test } from "./element"
import { declaresProperty, parametersOf } from "./functions"

export const isName = /* @__PURE__ */ ofKind(
  "VariableName",
  "PropertyName",
  "InfixName",
  "ArgumentName",
  "TypeName",
  "AnnotationName",
  "VariableDefinition",
  "TypeDefinition",
  "Label",
  "LabelReference",
)

/** The element that is resolved for a name: the call, if the name is called. */
export function siteElementOf(name: Element): Element {
  const access = name.kind === "VariableName" ? name : (name.parent ?? name)
  const call = access.parent
  const isCalled = call?.kind === "CallExpression" && calledName(call) === name
  return isCalled && !isGenericName(call) ? call : access
}

/** The members that a class declares, in its constructor and in its body. */
export const declaredMembersOf: Parts = classLike => [
  ...parametersOf(classLike).filter(declaresProperty),
  ...memberDeclarationsOf(classLike),
]

/** The KDoc that stands before a declaration. */
export function docOf(declaration: Element): SyntaxNode | undefined {
  let before = declaration.node.prevSibling
  while (before && isComment(before) && !is(before, "KDoc")) before = before.prevSibling
  return before && is(before, "KDoc") ? before : undefined
}

/** The name of a declaration, or else its keyword. */
export function headOf(declaration: Element): Element {
  const keyword = tokenOf(declaration, "object") ?? tokenOf(declaration, "constructor")
  return declaredNameOf(declaration) ?? keyword ?? declaration
}

/** Whether an element is, or lies in, an `expect` declaration. */
export const isInExpect: Test = element => !!element?.closest(outer => outer.has("expect"))
