// What is known about a value when the code reaches a part of something.

import type { Element } from "../model/element"
import { branchAfter, conditionOf, safeChainStart, signOf } from "../model/expressions"
import { outcomeOf } from "./conditions"
import { both, doubt, type Facts, noFacts } from "./facts"
import type { Tracker } from "./tracker"
import { beforeEntry, insideEntry } from "./when"

/** Undefined where the part simply follows the one before it. */
function byParent(tracker: Tracker, parent: Element, part: Element): Facts | undefined {
  const { mentions } = tracker
  switch (parent.kind) {
    case "IfExpression": {
      const condition = conditionOf(parent)
      const isThen = part.from < (parent.child("else")?.from ?? Infinity)
      return condition && part.from > condition.from ? tracker.assume(condition, outcomeOf(isThen)) : undefined
    }
    case "WhileStatement": {
      const condition = conditionOf(parent)
      return condition && part.from > condition.from ? tracker.assume(condition, "true") : tracker.throughout(parent)
    }
    case "ForStatement":
      return part === branchAfter(parent, "ForClause") && mentions.isAssignedIn(part) ? noFacts : undefined
    case "DoWhileStatement":
      return part === branchAfter(parent, "do") ? tracker.throughout(parent) : undefined
    case "TryExpression":
      // Its block may be left at any point.
      return part.kind !== "Block" && mentions.isAssignedIn(parent) ? doubt : tracker.before(parent)
    case "WhenBody":
      return beforeEntry(tracker, parent, part)
    case "WhenEntry":
      return insideEntry(tracker, parent, part)
    case "BinaryExpression": {
      const [left] = parent.operands
      const isGuarded = part !== left && parent.child("LogicOp")
      return isGuarded ? tracker.assume(left, outcomeOf(signOf(parent) === "&&")) : undefined
    }
    case "CallExpression":
    case "IndexExpression":
    case "AssignmentExpression": {
      // Arguments are evaluated only if the receiver is there: a?.f(a.b)
      const [first] = parent.operands
      const receiver = part !== first && safeChainStart(first)
      if (!receiver) return undefined
      return both(tracker.afterChildren(parent, part.from), tracker.assume(receiver, "notNull"))
    }
    default:
      return undefined
  }
}

export function onEntering(tracker: Tracker, parent: Element, part: Element): Facts {
  return byParent(tracker, parent, part) ?? tracker.afterChildren(parent, part.from)
}
