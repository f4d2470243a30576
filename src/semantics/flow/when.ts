// What the entries of a `when` tell about a value. Each is reached only if those before it did not apply.

import { testedType } from "../inference/expressions"
import { builtin } from "../library/library"
import type { Element } from "../model/element"
import { branchAfter, conditionsOf } from "../model/expressions"
import { initializerOf } from "../model/parts"
import { definitionOf } from "../names/definitions"
import { declaredType } from "../types/written"
import { outcomeOf } from "./conditions"
import { both, doubt, either, type Facts, noFacts } from "./facts"
import type { Tracker } from "./tracker"

/** What a condition tells about the variable that its `when` declares. */
function aboutVariable(variable: Element, condition: Element, truth: boolean): Facts {
  if (condition.kind === "TypeTest") {
    const type = testedType(condition, () => declaredType(definitionOf(variable)))
    return truth === !!condition.child("is") ? { type } : noFacts
  }
  if (condition.kind === "NullLiteral") return truth ? noFacts : { type: builtin("Any") }
  return truth ? doubt : noFacts
}

function aboutSubject({ conditions, mentions }: Tracker, subject: Element, condition: Element, truth: boolean): Facts {
  if (condition.kind === "RangeTest") return noFacts
  if (condition.kind === "TypeTest") {
    return mentions.areIn(subject) ? conditions.typeTest(subject, condition, truth) : noFacts
  }
  return both(conditions.equality(subject, condition, truth), conditions.equality(condition, subject, truth))
}

/** The facts once one condition of an entry has had the outcome. */
function afterCondition(tracker: Tracker, entry: Element, condition: Element, truth: boolean): Facts {
  const holder = entry.parent?.parent?.child("WhenSubject")
  if (!holder) return tracker.assume(condition, outcomeOf(truth))
  const facts = tracker.after(condition)
  const variable = holder.child("VariableDeclaration")
  const { root, path } = tracker.value
  if (variable === root && path.length === 1) return both(facts, aboutVariable(variable, condition, truth))
  const subject = variable ? initializerOf(variable) : holder.operands[0]
  return subject ? both(facts, aboutSubject(tracker, subject, condition, truth)) : facts
}

function afterConditions(tracker: Tracker, entry: Element, truth: boolean): Facts {
  const outcomes = conditionsOf(entry).map(condition => afterCondition(tracker, entry, condition, truth))
  if (!outcomes.length) return tracker.before(entry)
  return truth ? outcomes.reduce(either) : outcomes[outcomes.length - 1]
}

/** The facts once an entry has turned out to apply, or not to. */
export function afterMatching(tracker: Tracker, entry: Element, applies: boolean): Facts {
  const guard = entry.child("WhenGuard")?.operands[0]
  if (!guard) return afterConditions(tracker, entry, applies)
  if (applies) return tracker.assume(guard, "true")
  return either(afterConditions(tracker, entry, false), tracker.assume(guard, "false"))
}

export function beforeEntry(tracker: Tracker, body: Element, entry: Element): Facts {
  const earlier = body.all("WhenEntry").filter(({ from }) => from < entry.from)
  return earlier.length ? afterMatching(tracker, earlier[earlier.length - 1], false) : tracker.before(body)
}

export function insideEntry(tracker: Tracker, entry: Element, part: Element): Facts {
  const conditions = conditionsOf(entry)
  const index = conditions.indexOf(part)
  if (index > 0) return afterCondition(tracker, entry, conditions[index - 1], false)
  if (part.kind === "WhenGuard") return afterConditions(tracker, entry, true)
  return part === branchAfter(entry, "->") ? afterMatching(tracker, entry, true) : tracker.before(entry)
}
