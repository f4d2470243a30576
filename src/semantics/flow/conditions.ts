// What the outcome of an expression says about one value.

import type { Attempt } from "../calls/attempts"
import { chosenAt } from "../calls/resolution"
import { testedType, typeOf } from "../inference/expressions"
import { mayBeNull, nonNull } from "../inference/nullability"
import { Fit, isSameClass } from "../inference/subtyping"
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
import { isReceiver, isSameValue, receiverValue, sourceOf, valueOf } from "./values"

export type Outcome = "true" | "false" | "notNull"

const equalitySigns = new Set(["==", "!=", "===", "!=="])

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
      return needsBoth ? tracker.assume(right, outcome) : this.assumeEither(left, right, outcome)
    }
    if (sign === "?:" && right) {
      // The outcome cannot have come from the right: (a?.isEmpty() ?: false)
      const opposite = outcome === "notNull" ? "null" : outcomeOf(!truth)
      const excludesRight = jumps(right) === Fit.Yes || right.text === opposite
      return excludesRight ? tracker.assume(left, outcome) : this.assumeEither(left, right, outcome)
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
    const isOwnClass = type.kind === "class" && !type.definition.element.source.libraryPackage
    const mayLearnType = isOwnClass && tracker.refersTo(operand)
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
    let facts = noFacts
    for (const { condition } of effects) facts = both(facts, this.promised(condition, attempt, call))
    return facts
  }

  private assumeEither(left: Element, right: Element, outcome: Outcome): Facts {
    return either(this.tracker.assume(left, outcome), this.tracker.assume(right, outcome))
  }

  /** Whether a function that is not at hand gets the value, or a test of it, and so may promise something. */
  private isHandedTo(call: Element): boolean {
    const { tracker } = this
    const list = call.child("ArgumentList")
    if (list && tracker.mentions.areIn(list)) return true
    const receiver = call.operands[0]?.operands[0]
    return receiver ? tracker.refersTo(receiver) : isReceiver(tracker.value)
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
    const [left, right] = element.operands
    if (equalitySigns.has(sign) && right && outcome !== "notNull") {
      const areEqual = (outcome === "true") === sign.startsWith("=")
      const isIdentity = sign.length === 3
      return both(this.equality(left, right, areEqual, isIdentity), this.equality(right, left, areEqual, isIdentity))
    }
    if (element.kind === "IsExpression") {
      return outcome === "notNull" ? noFacts : this.typeTest(left, element, outcome === "true")
    }
    if (element.child("as?")) return this.hasType(left, nonNull(testedType(element, () => typeOf(left))))
    const facts = this.notNull(element, outcome)
    return element.kind === "VariableName" ? this.withRemembered(facts, element, outcome) : facts
  }

  /** Any outcome means that the element is not null, and that its safe calls were made: a?.b() */
  private notNull(element: Element, outcome: Outcome): Facts {
    const { tracker } = this
    let facts = tracker.refersTo(element) ? { type: builtin("Any") } : noFacts
    const safe = safeChainStart(element)
    if (safe) facts = both(facts, tracker.assume(safe, "notNull"))
    if (element.kind === "CallExpression") facts = both(facts, this.promises(element, outcome))
    if (safe && element.kind === "CallExpression") facts = both(facts, afterCall(tracker, element))
    return facts
  }

  /** A variable may remember a test: val isText = a is String */
  private withRemembered(facts: Facts, name: Element, outcome: Outcome): Facts {
    const { tracker } = this
    const value = valueOf(name)
    if (!chosenAt(name)) return both(facts, doubt)
    const source = value && sourceOf(value)
    if (!source || !tracker.mentions.areIn(source) || isSameValue(tracker.value, value)) return facts
    const remembered = tracker.assume(source, outcome)
    const mayHaveChanged = value.isMutable || tracker.value.isMutable
    return both(facts, mayHaveChanged && remembered.type ? doubt : remembered)
  }
}
