// Readers of the parts of expressions.

import { type Element, ofKind } from "./element"
import { isFunctionLike, isLoop, unwrap, wrapped } from "./parts"

/** The operator of a binary, prefix, postfix, cast, `is` or assignment expression. */
export function operatorOf(element: Element): Element | undefined {
  return element.children.find(part => !part.is("Expression"))
}

export function signOf(element: Element): string {
  return operatorOf(element)?.text ?? ""
}

const isBranch = (part: Element): boolean => part.is("Expression") || part.is("Statement")

/** The expression, loop or block that follows a child of a kind, such as the `->` of a `when` entry. */
export function branchAfter(
  element: Element,
  kind: "Condition" | "else" | "->" | "ForClause" | "do",
): Element | undefined {
  const marker = element.child(kind)
  const next = marker && element.children[element.children.indexOf(marker) + 1]
  return next && isBranch(next) ? next : undefined
}

export function conditionOf(element: Element): Element | undefined {
  return element.child("Condition")?.operands[0]
}

export function entriesOf(when: Element): readonly Element[] {
  return when.child("WhenBody")?.all("WhenEntry") ?? []
}

/** The expressions, type tests and range tests before the arrow of a `when` entry. */
export function conditionsOf(entry: Element): Element[] {
  const end = entry.child("->")?.from ?? Infinity
  return entry.children.filter(
    part => part.from < end && (part.is("Expression") || part.is("TypeTest") || part.is("RangeTest")),
  )
}

export function hasElse(when: Element): boolean {
  return entriesOf(when).some(entry => entry.child("else") && !entry.child("WhenGuard"))
}

/** The bodies that an `if`, a `when` or a `try` chooses from. An empty one is undefined. */
export function branchesOf(element: Element): (Element | undefined)[] {
  switch (element.kind) {
    case "IfExpression":
      return [branchAfter(element, "Condition"), branchAfter(element, "else")]
    case "WhenExpression":
      return entriesOf(element).map(entry => branchAfter(entry, "->"))
    case "TryExpression":
      return [element, ...element.all("CatchClause")].map(holder => holder.child("Block"))
    default:
      return []
  }
}

export function statementsOf(list: Element): Element[] {
  return list.children.filter(part => part.is("Statement") || part.is("Declaration"))
}

/** The expression that gives a branch or a lambda its value, if it ends with one. */
export function lastExpression(body: Element | undefined, isLambda = false): Element | undefined {
  const last = body && (isLambda || body.kind === "Block") ? statementsOf(body).at(-1) : body
  const inner = last && unwrap(last)
  return inner?.is("Expression") && inner.kind !== "AssignmentExpression" ? inner : undefined
}

/** The expressions whose value becomes that of `element` as it is. */
export function alternativesOf(element: Element): readonly Element[] {
  if (element.kind === "BinaryExpression") return element.child("ElvisOp") ? element.operands : []
  const branches = branchesOf(element)
  return branches.length ? branches.flatMap(branch => lastExpression(branch) ?? []) : []
}

/** The receiver of a call or a member access with `?.` */
export function safeReceiverOf(element: Element): Element | undefined {
  const access = element.kind === "CallExpression" ? element.child("Expression") : element
  return access?.kind === "MemberExpression" && access.child("?.") ? access.operands[0] : undefined
}

/** The receiver of the `?.` that an access depends on. Indexing and calling its result depend on it too: a?.b[0] */
export function safeChainStart(element: Element): Element | undefined {
  let link: Element | undefined = element
  while (link?.kind === "IndexExpression" || link?.kind === "CallExpression") link = link.operands.at(0)
  return link && safeReceiverOf(link)
}

/** The lambdas among the arguments of a call. */
export function lambdasOf(call: Element): Element[] {
  const given = [...(call.child("ArgumentList")?.operands ?? []), ...call.operands.slice(1)]
  return given.map(unwrap).filter(({ kind }) => kind === "LambdaExpression")
}

/** The name in a call or an access: `c` in `a.b.c(d)`. */
export function calledName(element: Element): Element | undefined {
  const callee = element.kind === "CallExpression" ? element.child("Expression") : element
  if (callee?.kind === "VariableName") return callee
  if (callee?.kind === "MemberExpression" || element.kind === "CallableReference") return callee?.child("PropertyName")
  return element.child("InfixName")
}

/** The `Label`s before a loop or a lambda. */
export function labelsOf(element: Element): Element[] {
  const labels: Element[] = []
  for (let outer = element; outer !== wrapped(element) && outer.parent; outer = outer.parent)
    labels.push(...outer.parent.all("Label"))
  return labels
}

export function labelText(label: Element): string {
  return label.name.replace("@", "")
}

/** The names that `return@`, `break@` and `this@` know an element by. */
export function labelNames(element: Element): string[] {
  const written = labelsOf(element).map(labelText)
  const own = element.child("VariableDefinition") ?? element.child("TypeDefinition")
  if (written.length || isLoop(element)) return written
  if (own) return [own.name]
  // A lambda is known by the function that it is passed to: xs.forEach { return@forEach }
  const call = element.parent?.closest(
    outer => outer.kind === "CallExpression" || outer.child("InfixName") || outer.is("Statement"),
  )
  const name = call && calledName(call)
  return name && name.to <= element.from ? [name.name] : []
}

export const isLambda = ofKind("LambdaExpression")

export const isFunctionValue = ofKind("LambdaExpression", "AnonymousFunction")

/** What stands before the body of a loop is not part of it: while (a ?: break) { } */
function isInHeader(element: Element, loop: Element): boolean {
  return loop.kind !== "DoWhileStatement" && !!(loop.child("Condition") ?? loop.child("ForClause"))?.contains(element)
}

/** The function, lambda or loop that a `return`, a `break` or a `continue` refers to. */
export function targetOf(jump: Element): Element | undefined {
  const label = jump.child("LabelReference")
  const isReturn = jump.kind === "ReturnExpression"
  return jump.closest(outer => {
    if (!label) return isReturn ? isFunctionLike(outer) : isLoop(outer) && !isInHeader(jump, outer)
    const isCandidate = isReturn ? isFunctionLike(outer) || isLambda(outer) : isLoop(outer)
    return isCandidate && labelNames(outer).includes(labelText(label))
  })
}

/** All elements inside `root` that pass `test`, in order. */
export function descendants(root: Element, test: (element: Element) => unknown): Element[] {
  const found: Element[] = []
  const pending = [root]
  for (let element; (element = pending.pop());) {
    if (test(element)) found.push(element)
    for (let index = element.children.length; index--;) pending.push(element.children[index])
  }
  return found
}
