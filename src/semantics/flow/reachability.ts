// Whether control can get to a point. It is asked from the beginning of an element, so that no earlier code is read.

import {
  callWithCallee,
  destructuringEntriesOf,
  destructuringOf,
  type Element,
  infixNameOf,
  isNotNullAssertion,
  isWrite,
  leftOf,
  ofKind,
  wrapped,
} from "../../ast"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { type Found, groupsFor } from "../calls/tower"
import { lacksOnlyJava } from "../inference/certainty"
import { isNothing } from "../inference/subtyping"
import { cached, deeper } from "../model/memo"
import { definitionOf, isClassifier, isFromLibrary } from "../names/definitions"
import { typeOf } from "../recursion"
import { declaredType } from "../types/written"
import { Fit, Gap } from "../unsure"
import { functionArgumentsOf } from "./contracts"
import { behind } from "./graph"
import { after, before, type FlowNode, type Place, type Sequence } from "./nodes"
import { Walk } from "./walk"

/** Whether a call that is not understood is sure to return: it is of a Java method, or of a namesake that returns. */
function isJavaCall(call: Element): boolean {
  const { site } = selectionOf(call)
  if (!site || functionArgumentsOf(call).length || site.name === "invoke" || !lacksOnlyJava(call.source)) return false
  const mayNotReturn = ({ definition }: Found): boolean => {
    const type = definition.kind === "import" || isClassifier(definition) ? undefined : declaredType(definition)
    return !!type && (type.kind === "class" ? isNothing(type) : !isFromLibrary(definition))
  }
  return ![...groupsFor(site, site.name)].some(group => group !== Gap && group.some(mayNotReturn))
}

const isSite = ofKind(
  "CallExpression",
  "VariableName",
  "MemberExpression",
  "IndexExpression",
  "BinaryExpression",
  "PrefixExpression",
  "PostfixExpression",
  "AssignmentExpression",
)

/** An operator or a property that gives `Nothing` has no use but as a statement. */
function mayBeMeantToThrow(element: Element): boolean {
  if (element.kind === "CallExpression" || infixNameOf(element)) return true
  return wrapped(element).is("Statement") && !isWrite(element)
}

/** Whether the `component` function of a destructuring entry never returns: val (a, b) = pairOfNothing */
function holdsNothing(entry: Element): boolean {
  const type = declaredType(definitionOf(entry))
  return isNothing(type) && !type.nullable
}

/** Whether the work of an element comes to an end. What gives `Nothing` does not. */
function returns(element: Element): Fit {
  if (destructuringEntriesOf(destructuringOf(element)).some(holdsNothing)) return Fit.No
  if (!isSite(element) || (callWithCallee(element) && element.kind !== "CallExpression")) return Fit.Yes
  if (isNotNullAssertion(element)) {
    const type = typeOf(leftOf(element))
    return type.isNull || isNothing(type) ? Fit.No : Fit.Yes
  }
  const { type } = resolve(element)
  if (isNothing(type)) return type.nullable ? Fit.Yes : Fit.No
  const isUnknown = type.kind === "unknown" && !type.written
  return isUnknown && mayBeMeantToThrow(element) && !isJavaCall(element) ? Fit.Maybe : Fit.Yes
}

/** The last parts go first, since a jump mostly ends its block. */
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

  /** Whether a place ends an element further in, which has an answer of its own. */
  private endsPart({ element, side }: Place): boolean {
    return element !== this.origin && side !== "before" && side !== "start"
  }

  /** Whether control that comes to a node gets past it. */
  private passes(node: FlowNode): Fit {
    if (node.kind === "gate") return node.isOpen()
    if (node.kind === "step") return returns(node.element)
    if (node.kind === "sequence") return allComplete(node)
    return node.kind === "place" && this.endsPart(node) ? completes(node) : Fit.Yes
  }

  protected inputsOf(node: FlowNode): readonly FlowNode[] {
    if (node.kind === "junction") return node.ways
    if (node.kind === "passage") return [node.from, node.earlier]
    if (node.kind !== "place") return [node.from]
    if (node === before(this.origin) || !this.origin.contains(node.element)) return []
    return [this.endsPart(node) ? before(node.element) : behind(node)]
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
export function completes(place: Place): Fit {
  return reaches(place.element, place)
}

/** Whether control that enters an element can leave it other than by a jump or an exception. */
export const completesNormally = (element: Element): Fit => completes(after(element))
