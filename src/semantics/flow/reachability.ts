// Whether control can get to a point. A query starts at the beginning of an element, and reads no earlier code.

import {
  cached,
  callWithCallee,
  deeper,
  destructuringEntriesOf,
  destructuringOf,
  type Element,
  functionArgumentsOf,
  infixNameOf,
  isNotNullAssertion,
  isWrite,
  leftOf,
  wrapped,
} from "../../ast"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { type Found, lookUp } from "../calls/tower"
import { lacksOnlyJava } from "../inference/certainty"
import { isNothing } from "../inference/subtyping"
import { definitionOf, isClassifier, isFromLibrary } from "../names/definitions"
import { typeOf } from "../recursion"
import { declaredType } from "../types/written"
import { Fit } from "../unsure"
import { predecessorOf } from "./graph"
import { after, before, type FlowNode, type Point, type Sequence, type Step } from "./nodes"
import { Walk } from "./walk"

/** Whether an unresolved call certainly returns, because it calls a Java method or a known function that does. */
function isJavaCall(call: Element): boolean {
  const { site } = selectionOf(call)
  if (!site || functionArgumentsOf(call).length || site.name === "invoke" || !lacksOnlyJava(call.source)) return false
  const mayNotReturn = ({ definition }: Found): boolean => {
    const type = definition.kind === "import" || isClassifier(definition) ? undefined : declaredType(definition)
    return !!type && (type.kind === "class" ? isNothing(type) : !isFromLibrary(definition))
  }
  return !lookUp(site).flat().some(mayNotReturn)
}

/** Whether an element of unknown type may never return. An operator or a property may only as a statement. */
function mayBeNothing(element: Element): boolean {
  if (element.kind === "CallExpression" || infixNameOf(element)) return true
  return wrapped(element).is("Statement") && !isWrite(element)
}

/** Whether the `component` function of a destructuring entry never returns: val (a, b) = pairOfNothing */
function holdsNothing(entry: Element): boolean {
  const type = declaredType(definitionOf(entry))
  return isNothing(type) && !type.nullable
}

/** Whether an element's own step returns. One of type `Nothing` does not. */
function returns({ element, isCall }: Step): Fit {
  if (destructuringEntriesOf(destructuringOf(element)).some(holdsNothing)) return Fit.No
  if (!isCall || (callWithCallee(element) && element.kind !== "CallExpression")) return Fit.Yes
  if (isNotNullAssertion(element)) {
    const type = typeOf(leftOf(element))
    return type.isNull || isNothing(type) ? Fit.No : Fit.Yes
  }
  const { type } = resolve(element)
  if (isNothing(type)) return type.nullable ? Fit.Yes : Fit.No
  const isUnknown = type.kind === "unknown" && !type.written
  return isUnknown && mayBeNothing(element) && !isJavaCall(element) ? Fit.Maybe : Fit.Yes
}

/** Whether all parts of a sequence complete. The last are checked first, since a jump mostly ends its block. */
function allComplete({ element, end }: Sequence): Fit {
  let least = Fit.Yes
  for (let index = element.children.length; least !== Fit.No && index--;) {
    const part = element.children[index]
    const isCode = part.children.length > 0 || part.kind === "VariableName"
    if (isCode && part.to <= end) least = Math.min(least, completesNormally(part))
  }
  return least
}

class Reach extends Walk<Fit> {
  constructor(private readonly origin: Element) {
    super()
  }

  /** Whether a point is the end of an inner element, whose own cached result can be used. */
  private endsInnerElement({ element, side }: Point): boolean {
    return element !== this.origin && side !== "before" && side !== "start"
  }

  /** Whether control that comes to a node gets past it. */
  private passes(node: FlowNode): Fit {
    if (node.kind === "gate") return node.isOpen()
    if (node.kind === "step") return returns(node)
    if (node.kind === "sequence") return allComplete(node)
    return node.kind === "point" && this.endsInnerElement(node) ? completes(node) : Fit.Yes
  }

  protected inputsOf(node: FlowNode): readonly FlowNode[] {
    if (node.kind === "junction") return node.paths
    if (node.kind === "passage") return [node.from, node.earlier]
    if (node.kind !== "point") return [node.from]
    if (node === before(this.origin) || !this.origin.contains(node.element)) return []
    return [this.endsInnerElement(node) ? before(node.element) : predecessorOf(node)]
  }

  protected answer(node: FlowNode, inputs: readonly Fit[]): Fit {
    if (node.kind === "junction") return inputs.reduce((a, b) => Math.max(a, b), Fit.No)
    return inputs.includes(Fit.No) ? Fit.No : Math.min(this.passes(node), ...inputs)
  }
}

const reachIn = cached((origin: Element) => new Reach(origin))

/** Whether control can get from the beginning of `origin` to a node inside it. */
export function reaches(origin: Element, node: FlowNode): Fit {
  return deeper(Fit.Maybe, () => reachIn(origin).at(node))
}

/** Whether control that enters an element can get to a point at its end. */
function completes(point: Point): Fit {
  return reaches(point.element, point)
}

/** Whether control that enters an element can leave it other than by a jump or an exception. */
export const completesNormally = (element: Element): Fit => completes(after(element))
