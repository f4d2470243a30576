// What a test, a cast or a contract says about one value.

import {
  type Element,
  expressionIn,
  expressionsIn,
  infixNameOf,
  initializerOf,
  isEquality,
  isNegatedTest,
  isNotNullAssertion,
  isSafeCast,
  isUnsafeCast,
  signOf,
  unwrap,
} from "../../ast"
import { testedType } from "../inference/tested"
import { mayBeNull, nonNull } from "../inference/nullability"
import { settle } from "../inference/variables"
import { builtin, builtinName } from "../library/library"
import { isAtLeast } from "../model/version"
import { isFromLibrary } from "../names/definitions"
import { type Member, membersOf } from "../names/members"
import { isOpenClass } from "../names/overrides"
import { hierarchyOf } from "../types/hierarchy"
import type { Type } from "../types/type"
import { typeOfExamined } from "./cases"
import { localDeclarationOf } from "./copies"
import { both, doubt, type Facts, factsOfType, isAlwaysNull, isNull, noFacts, perhaps } from "./facts"
import { type Match, type Outcome, outcomeOf } from "./nodes"
import { factsFromContract } from "./effects"
import type { Tracker } from "./tracker"
import { isCopy, usesOfName } from "./uses"
import { isSameValue, valueOf } from "./values"

const isFinalClass = (type: Type): boolean => type.kind === "class" && !isOpenClass(type.definition)

function isOwnEquals({ definition, owner }: Member): boolean {
  return builtinName(owner) !== "Any" && definition.element.has("override")
}

/** The facts about `b` if `a == b` and `a` has `type`. An overridden `equals` may accept anything, and gives none. */
function ifEqualledBy(type: Type): Facts {
  if (type.kind === "unknown") return doubt
  if (isAlwaysNull(type)) return noFacts
  if (type.kind !== "class") return hierarchyOf(type).some(isFinalClass) ? doubt : noFacts
  const { definition } = type
  const { kind, element } = definition
  if (kind === "enum" || kind === "enumEntry" || builtinName(type) === "String") return { type }
  if (isOpenClass(definition) || element.has("data") || element.has("value")) return noFacts
  if (membersOf(nonNull(type), "equals").some(isOwnEquals)) return noFacts
  // A library file may omit an override of `equals`.
  return isFromLibrary(definition) ? perhaps(noFacts, { type }) : { type }
}

/** Derives facts about the tracked value. `now` is the whole test, at whose end the facts have to hold. */
export class Conditions {
  constructor(private readonly tracker: Tracker) {}

  afterStep(element: Element): Facts {
    const operand = expressionIn(element)
    if (element.kind === "CallExpression" || infixNameOf(element)) return factsFromContract(this.tracker, this, element)
    if (!operand) return noFacts
    if (isNotNullAssertion(element)) return this.tracker.factsAfter(operand, "notNull", element)
    return isUnsafeCast(element) ? this.typeTest(operand, element, true) : noFacts
  }

  afterTest(element: Element, outcome: Outcome): Facts {
    const [left, right] = expressionsIn(element)
    const isTruth = outcome === "true" || outcome === "false"
    if (isEquality(element) && right) {
      const sign = signOf(element)
      const areEqual = (outcome === "true") === sign.startsWith("=")
      return isTruth ? this.equality(left, right, areEqual, sign.length === 3) : noFacts
    }
    if (element.kind === "IsExpression") return isTruth ? this.typeTest(left, element, outcome === "true") : noFacts
    if (isSafeCast(element)) return outcome === "null" ? noFacts : this.typeTest(left, element, true)
    if (element.kind === "CallExpression" || infixNameOf(element)) {
      return factsFromContract(this.tracker, this, element, outcome)
    }
    const own = this.tracker.ifTracked(element, () => (outcome === "null" ? isNull : { type: builtin("Any") }))
    // Kotlin 1.9 follows a variable that stores `a?.b`, but not one that stores a condition.
    const followed = isTruth && !isAtLeast(element, "2.0") ? "notNull" : outcome
    return both(own, this.factsFromStoredTest(element, followed))
  }

  afterMatch({ element, subject, matches }: Match): Facts {
    if (element.kind === "RangeTest") return noFacts
    return element.kind === "TypeTest"
      ? this.typeTest(subject, element, matches)
      : this.equality(subject, element, matches)
  }

  /** The facts that follow if the operand is of a type, or is not. */
  hasType(operand: Element, type: Type, isOfType: boolean, now: Element): Facts {
    const { tracker } = this
    const isNotNull = isOfType ? !mayBeNull(type) : type.nullable
    const own = tracker.ifTracked(operand, () =>
      both(isOfType ? factsOfType(type) : noFacts, tracker.byType(type, isOfType)),
    )
    return isNotNull ? both(tracker.factsAfter(operand, "notNull", now), own) : own
  }

  private typeTest(operand: Element, test: Element, truth: boolean): Facts {
    if (!this.tracker.mentions.areIn(operand)) return noFacts
    const type = testedType(test, () => typeOfExamined(operand))
    return this.hasType(operand, isSafeCast(test) ? nonNull(type) : type, truth !== isNegatedTest(test), test)
  }

  private equality(left: Element, right: Element, areEqual: boolean, isIdentity = false): Facts {
    const facts = both(this.comparison(left, right, areEqual, right), this.comparison(right, left, areEqual, right))
    if (!areEqual) return facts
    const { tracker } = this
    const typeOfOther = (other: Element): Type => settle(typeOfExamined(other))
    const ofRight = tracker.ifTracked(right, () => (isIdentity ? factsOfType : ifEqualledBy)(typeOfOther(left)))
    const isTrusted = (): boolean => isIdentity || !!ifEqualledBy(typeOfOther(left)).type
    const ofLeft = tracker.ifTracked(left, () => (isTrusted() ? factsOfType(typeOfOther(right)) : noFacts))
    return [ofLeft, ofRight].reduce(both, facts)
  }

  /** The facts that follow for `operand` if it is equal to `other`, or is not. */
  private comparison(operand: Element, other: Element, areEqual: boolean, now: Element): Facts {
    const { tracker } = this
    if (!tracker.mentions.areIn(operand)) return noFacts
    const cases = tracker.ifTracked(operand, () => tracker.byEquality(unwrap(other), areEqual))
    const outcome = this.outcomeIf(operand, unwrap(other), areEqual)
    if (outcome) return both(tracker.factsAfter(operand, outcome, now), cases)
    const isOtherUnknown = areEqual && typeOfExamined(other).kind === "unknown"
    return isOtherUnknown ? perhaps(cases, tracker.factsAfter(operand, "notNull", now)) : cases
  }

  private outcomeIf(operand: Element, other: Element, areEqual: boolean): Outcome | undefined {
    if (other.kind === "BooleanLiteral") {
      const isDecided = areEqual || !mayBeNull(typeOfExamined(operand))
      return isDecided ? outcomeOf((other.text === "true") === areEqual) : undefined
    }
    const type = typeOfExamined(other)
    if (isAlwaysNull(type)) return areEqual ? "null" : "notNull"
    return areEqual && type.kind !== "unknown" && !mayBeNull(type) ? "notNull" : undefined
  }

  /** The facts that follow from a variable that stores a test: val isText = a is String; if (isText) a.length */
  private factsFromStoredTest(name: Element, outcome: Outcome): Facts {
    const { tracker } = this
    const value = valueOf(name)
    if (!value || value.path.length > 1 || isSameValue(tracker.mentions.value, value)) return noFacts
    const declaration = localDeclarationOf(value)
    if (!declaration) return noFacts
    const source = initializerOf(declaration)
    if (source && !value.isMutable) return tracker.factsAfter(source, outcome, name)
    const stores = [declaration, ...usesOfName(tracker.mentions.scope, value.path[0]).writes]
    const earlier = stores.filter(store => store.to <= name.from && (!value.isMutable || isCopy(store)))
    const sources = earlier.flatMap(store => initializerOf(store) ?? [])
    return sources.reduce((facts, each) => perhaps(facts, tracker.factsAfter(each, outcome, name)), noFacts)
  }
}
