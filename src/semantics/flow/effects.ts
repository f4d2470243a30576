// What the contract of a call says about one value: requireNotNull(a)

import {
  calledName,
  calleeOf,
  type Element,
  explicitReceiverOf,
  expressionsIn,
  isComparison,
  isElvis,
  isLogical,
  isSafeCast,
  safeChainStart,
  signOf,
  typeIn,
  unwrap,
} from "../../ast"
import type { Attempt } from "../calls/attempts"
import { chosenAt } from "../calls/resolution"
import { contendersOf } from "../calls/contenders"
import { type Selection, selectionOf } from "../calls/selection"
import { unknownSignature } from "../calls/signatures"
import { mayHaveMore } from "../inference/certainty"
import { mayBeNull } from "../inference/nullability"
import { solved } from "../inference/variables"
import { builtin } from "../library/library"
import type { Definition } from "../names/definitions"
import { membersOf } from "../names/members"
import { typeOf } from "../recursion"
import { substitute } from "../types/type"
import { writtenType } from "../types/written"
import type { Conditions } from "./conditions"
import { contractEffectsOf, hasContract } from "./contracts"
import { both, doubt, either, type Facts, factsOfType, noFacts } from "./facts"
import { type Outcome, outcomeOf } from "./nodes"
import type { Tracker } from "./tracker"
import { isReceiver, isSameValue, receiverValue } from "./values"

function mayBeTest(value: Element): boolean {
  const isOperator = isComparison(value) || isLogical(value) || isElvis(value) || isSafeCast(value)
  return isOperator || value.kind === "IsExpression" || value.kind === "VariableName" || !!safeChainStart(value)
}

/** A function that is not at hand may have a contract. Passing it the value, or a test of that, adds doubt. */
function ifPassedTo(tracker: Tracker, call: Element): Facts {
  const { receiverElement, arguments: given = [] } = selectionOf(call).site ?? {}
  const values = [receiverElement, ...given.map(({ value }) => value)].flatMap(value => value ?? [])
  const isTest = (value: Element): boolean => mayBeTest(unwrap(value)) && tracker.mentions.areIn(value)
  const tells = (value: Element): boolean => isTest(value) || tracker.ifTracked(value, () => doubt).isDoubtful === true
  return values.some(tells) || (!receiverElement && isReceiver(tracker.mentions.value)) ? doubt : noFacts
}

/**
 * Whether a call is of a member that has no contract, and the value is not among its arguments: list.add(a). Members
 * win over extensions, so such a call need not be resolved, which saves much in a long function.
 */
function isPlainMemberCall({ mentions }: Tracker, call: Element): boolean {
  const callee = calleeOf(call)
  const receiver = call.kind === "CallExpression" && explicitReceiverOf(call)
  const name = calledName(call)?.name
  if (!receiver || !name || mentions.areIn({ from: callee.to, to: call.to })) return false
  const type = typeOf(receiver)
  const members = mayBeNull(type) ? [] : membersOf(type, name)
  return members.length > 0 && members.every(({ definition }) => isPlainFunction(definition))
}

const isPlainFunction = ({ kind, element }: Definition): boolean => kind === "function" && !hasContract(element)

/** Whether a call certainly fails, and so gives no facts. The compiler still uses a failed candidate's contract. */
function isSurelyWrong({ hasFailed, failures, site }: Selection): boolean {
  const hasAllOverloads = !!site && !mayHaveMore(site.element, site.name)
  return !!hasFailed && hasAllOverloads && !failures.some(each => contractEffectsOf(each).length)
}

class Contract {
  constructor(
    private readonly tracker: Tracker,
    private readonly conditions: Conditions,
    private readonly call: Element,
    private readonly attempt: Attempt,
  ) {}

  /** The facts that follow if a condition of the contract has the value `truth`. */
  given(written: Element, truth: boolean): Facts {
    const condition = unwrap(written)
    const [left, right] = expressionsIn(condition)
    const sign = left ? signOf(condition) : ""
    if (sign === "!") return this.given(left, !truth)
    if (sign === "&&" || sign === "||") {
      return (truth === (sign === "&&") ? both : either)(this.given(left, truth), this.given(right, truth))
    }
    const argument = this.argumentFor(unwrap(left ?? condition))
    if (condition.kind === "IsExpression") {
      const type = solved(substitute(writtenType(typeIn(condition)), this.attempt.substitution))
      const isOfType = truth === (sign === "is")
      if (argument) return this.conditions.hasType(argument, type, isOfType, this.call)
      return this.isAboutImplicit(left) && isOfType ? factsOfType(type) : noFacts
    }
    const nullness: Outcome = truth === (sign === "==") ? "null" : "notNull"
    const outcome = sign ? nullness : outcomeOf(truth)
    if (argument) return this.tracker.factsAfter(argument, outcome, this.call)
    return this.isAboutImplicit(left ?? condition) && outcome !== "null" ? { type: builtin("Any") } : noFacts
  }

  private argumentFor(parameter: Element): Element | undefined {
    if (parameter.kind === "ThisExpression") return selectionOf(this.call).site?.receiverElement
    return this.attempt.bindings.find(binding => binding.parameter.definition?.name === parameter.name)?.argument.value
  }

  private isAboutImplicit(parameter: Element): boolean {
    const { implicit } = this.attempt
    const isThis = unwrap(parameter).kind === "ThisExpression"
    return isThis && !!implicit && isSameValue(this.tracker.mentions.value, receiverValue(implicit.owner))
  }
}

/** The facts that a call's contract gives for an outcome, or without one, for any normal return. */
export function factsFromContract(tracker: Tracker, conditions: Conditions, call: Element, outcome?: Outcome): Facts {
  if (isPlainMemberCall(tracker, call)) return noFacts
  const selection = selectionOf(call)
  if (isSurelyWrong(selection)) return noFacts
  const contenders = contendersOf(selection)
  const isAtHand = contenders.length > 0 && contenders.every(({ signature }) => signature !== unknownSignature)
  if (isAtHand && !contenders.some(each => contractEffectsOf(each).length)) return noFacts
  const attempt = isAtHand && chosenAt(call)
  if (!attempt) return ifPassedTo(tracker, call)
  const contract = new Contract(tracker, conditions, call, attempt)
  const applies = (promised: string): boolean =>
    promised === (outcome ?? "") || (promised === "notNull" && !!outcome && outcome !== "null")
  const effects = contractEffectsOf(attempt).filter(effect => applies(effect.outcome))
  return effects.reduce((facts, { condition }) => both(facts, contract.given(condition, true)), noFacts)
}
