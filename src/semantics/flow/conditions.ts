// What the outcome of an expression says about one value.

import type { Attempt } from "../calls/attempts"
import { chosenAt } from "../calls/resolution"
import { testedType, typeOf } from "../inference/expressions"
import { mayBeNull, nonNull } from "../inference/nullability"
import { Fit } from "../inference/subtyping"
import { settle } from "../inference/variables"
import { builtin } from "../library/library"
import type { Element } from "../model/element"
import { safeChainStart, signOf } from "../model/expressions"
import { unwrap } from "../model/parts"
import { nullable, type Type } from "../types/type"
import { effectsOf } from "./contracts"
import { both, doubt, either, type Facts, noFacts, withType } from "./facts"
import { jumps } from "./jumps"
import { afterCall } from "./leaving"
import type { Tracker } from "./tracker"
import { isSameValue, receiverValue, sourceOf, valueOf } from "./values"

export type Outcome = "true" | "false" | "notNull"

export const outcomeOf = (truth: boolean): Outcome => (truth ? "true" : "false")

export class Conditions {
  constructor(private readonly tracker: Tracker) {}

  /** The facts once `element` has had the outcome. */
  assume(element: Element, outcome: Outcome): Facts {
    const { tracker } = this
    const [left, right] = element.operands
    const sign = element.kind === "BinaryExpression" || element.kind === "PrefixExpression" ? signOf(element) : ""
    const truth = outcome === "true"
    if (sign === "!" && left && outcome !== "notNull") return tracker.assume(left, outcomeOf(!truth))
    if ((sign === "&&" || sign === "||") && right && outcome !== "notNull") {
      const needsBoth = truth === (sign === "&&")
      return needsBoth
        ? tracker.assume(right, outcome)
        : either(tracker.assume(left, outcome), tracker.assume(right, outcome))
    }
    if (sign === "?:" && right) {
      // The outcome cannot have come from the right: (a?.isEmpty() ?: false)
      const excludesRight =
        jumps(right) === Fit.Yes || right.text === (outcome === "notNull" ? "null" : outcomeOf(!truth))
      return excludesRight
        ? tracker.assume(left, outcome)
        : either(tracker.assume(left, outcome), tracker.assume(right, outcome))
    }
    return both(tracker.after(element), this.learn(element, sign, outcome))
  }

  /** What it tells that `operand` has the type. */
  hasType(operand: Element, type: Type): Facts {
    const facts = mayBeNull(type) ? noFacts : this.tracker.assume(operand, "notNull")
    return this.tracker.refersTo(operand) ? withType(facts, type) : facts
  }

  /** What it tells that a test with `is` or `!is` has had the outcome. */
  typeTest(operand: Element, test: Element, truth: boolean): Facts {
    const type = testedType(test, () => typeOf(operand))
    if (truth === !!test.child("is")) return this.hasType(operand, type)
    return type.nullable ? this.tracker.assume(operand, "notNull") : noFacts
  }

  /** What it tells that `operand` is, or is not, equal to `other`. */
  equality(operand: Element, other: Element, areEqual: boolean, isIdentity = false): Facts {
    const { tracker } = this
    if (!tracker.mentions.areIn(operand)) return noFacts
    const { kind, text } = unwrap(other)
    if (kind === "NullLiteral" && !areEqual) return tracker.assume(operand, "notNull")
    if (kind === "NullLiteral") return tracker.refersTo(operand) ? { type: nullable(builtin("Nothing")) } : noFacts
    if (kind === "BooleanLiteral") {
      const isDecided = areEqual || !mayBeNull(typeOf(operand))
      return isDecided ? tracker.assume(operand, outcomeOf((text === "true") === areEqual)) : noFacts
    }
    if (!areEqual) return typeOf(other).isNull ? tracker.assume(operand, "notNull") : noFacts
    const type = settle(typeOf(other))
    if (type.kind === "unknown") return doubt
    if (isIdentity) return this.hasType(operand, type)
    const facts = mayBeNull(type) ? noFacts : tracker.assume(operand, "notNull")
    // The compiler also learns the type where it can see that `equals` is the default one.
    const mayLearnType =
      type.kind === "class" && !type.definition.element.source.libraryPackage && tracker.refersTo(operand)
    return mayLearnType && !isSameClass(type, typeOf(operand)) ? both(facts, doubt) : facts
  }

  /** What a call promises when it has had the outcome, or without one, when it has returned. */
  promises(call: Element, outcome: Outcome | "" = ""): Facts {
    const attempt = chosenAt(call)
    if (!attempt || attempt.signature.parameters.some(({ definition, isVararg }) => !definition && isVararg)) {
      return this.isHandedTo(call) ? doubt : noFacts
    }
    const applies = (promised: string): boolean => promised === outcome || (promised === "notNull" && outcome !== "")
    const effects = effectsOf(attempt).filter(effect => applies(effect.outcome))
    return effects.reduce((facts, { condition }) => both(facts, this.promised(condition, attempt, call)), noFacts)
  }

  /** Whether a function that is not at hand gets the value, or a test of it, and so may promise something. */
  private isHandedTo(call: Element): boolean {
    const { mentions } = this.tracker
    const list = call.child("ArgumentList")
    const receiver = call.operands[0]?.operands[0]
    return (
      (!!list && mentions.areIn(list)) ||
      (receiver ? this.tracker.refersTo(receiver) : this.tracker.value.path.join() === "this")
    )
  }

  private promised(condition: Element, attempt: Attempt, call: Element): Facts {
    const [left, right] = condition.operands.map(unwrap)
    const sign = left ? signOf(condition) : ""
    if (sign === "&&") return both(this.promised(left, attempt, call), this.promised(right, attempt, call))
    const subject = left ?? condition
    const isNullTest = sign === "!=" && right?.kind === "NullLiteral"
    const isThis = subject.kind === "ThisExpression"
    if (isThis && attempt.implicit) {
      if (!isSameValue(this.tracker.value, receiverValue(attempt.implicit.owner))) return noFacts
      return isNullTest ? { type: builtin("Any") } : doubt
    }
    const bound = attempt.bindings.find(({ parameter }) => parameter.definition?.name === subject.text)
    const argument = isThis ? call.operands[0].operands[0] : bound?.argument.value
    if (!argument) return this.isHandedTo(call) ? doubt : noFacts
    if (!this.tracker.mentions.areIn(argument)) return noFacts
    if (isNullTest) return this.tracker.assume(argument, "notNull")
    return sign ? doubt : this.tracker.assume(argument, "true")
  }

  private learn(element: Element, sign: string, outcome: Outcome): Facts {
    const { tracker } = this
    const [left, right] = element.operands
    if (/^[=!]==?$/.test(sign) && right && outcome !== "notNull") {
      const areEqual = (outcome === "true") === sign.startsWith("=")
      const isIdentity = sign.length === 3
      return both(this.equality(left, right, areEqual, isIdentity), this.equality(right, left, areEqual, isIdentity))
    }
    if (element.kind === "IsExpression") {
      return outcome === "notNull" ? noFacts : this.typeTest(left, element, outcome === "true")
    }
    if (element.child("as?")) return this.hasType(left, nonNull(testedType(element, () => typeOf(left))))

    // Any outcome means that it is not null.
    let facts = tracker.refersTo(element) ? { type: builtin("Any") } : noFacts
    const safe = safeChainStart(element)
    if (safe) facts = both(facts, tracker.assume(safe, "notNull"))
    if (element.kind === "CallExpression") facts = both(facts, this.promises(element, outcome))
    if (safe && element.kind === "CallExpression") facts = both(facts, afterCall(tracker, element))
    const value = element.kind === "VariableName" ? valueOf(element) : undefined
    // It may be a variable that remembers a test.
    if (element.kind === "VariableName" && !chosenAt(element)) return both(facts, doubt)
    const source = value && sourceOf(value)
    if (!source || !tracker.mentions.areIn(source) || isSameValue(tracker.value, value)) return facts
    const remembered = tracker.assume(source, outcome)
    return both(facts, (value.isMutable || tracker.value.isMutable) && remembered.type ? doubt : remembered)
  }
}

function isSameClass(a: Type, b: Type): boolean {
  return a.kind === "class" && b.kind === "class" && a.definition === b.definition
}
