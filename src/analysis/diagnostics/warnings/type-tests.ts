// A cast or an `is` whose outcome the types already tell, and a cast that cannot be checked.

import { entriesOf, isNegatedTest, isSafeCast, leftOf, operatorOf, typeIn, whenOf } from "../../../ast"
import { editPhrases, reduceTo } from "../../../edits"
import { warning } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { builtinName, Fit, fit, mentions, nonNull, primitives, type Type, writtenType } from "../../../semantics"
import { span } from "../../../util/ranges"
import { defineKind, forNodes, type Rule } from "../kind"
import { hasErasedArguments } from "../types/erased-type"
import { areDisjoint } from "../types/impossible-test"
import { isErased } from "../types/not-reified"
import { areSame, testedPartOf, testedValueType } from "../types/relations"
import { worded } from "../wording"
import { constantTestFixes, phrases } from "./constant-condition"
import { classTypeOf } from "./needless-null-check"
import { mayTakeExpectedType } from "./statements"

const say = {
  NeedlessCast: "This is already $1, so the cast is not needed",
  NeedlessTest: "This is always $1, so the test is always $2",
  Impossible: "This is $1, so a cast to $2 can never succeed",
  Unchecked: "Type arguments are gone when the program runs, so this cast to $1 is not fully checked",
  ImpossibleNumber: "This is $1, so a cast to $2 can never succeed. To convert it, call '$3'",
}

const isExact = (type: Type): boolean => !mentions(type, part => !!part.platform || part.kind === "unknown")

const checkNeedlessCast: Rule = cast => {
  const operand = leftOf(cast)
  const [given, wanted] = [classTypeOf(operand), writtenType(typeIn(cast))]
  if (!given || !isExact(given) || !isExact(wanted) || !areSame(given, wanted) || mayTakeExpectedType(operand))
    return undefined
  // `as?` makes a type nullable, and a literal could become another kind of number without its cast.
  if ((isSafeCast(cast) && !given.nullable) || builtinName(given) !== builtinName(wanted)) return undefined
  const tail = span(operatorOf(cast) ?? cast, typeIn(cast) ?? cast)
  const text = excerpt(cast.text.slice(tail.from - cast.from))
  return warning("needless-cast", tail, worded(say.NeedlessCast, given), () => [
    { name: [editPhrases.Remove, text], changes: reduceTo(cast, operand) },
  ])
}

const checkImpossibleCast: Rule = cast => {
  const [given, wanted] = [classTypeOf(leftOf(cast)), writtenType(typeIn(cast))]
  // Null passes a cast to a nullable type.
  if (!given || wanted.kind !== "class" || (given.nullable && wanted.nullable)) return undefined
  if (!areDisjoint(given, wanted) || mayTakeExpectedType(leftOf(cast))) return undefined
  const [from, to] = [given, wanted].map(builtinName)
  const converts = [from, to].every(name => name === "String" || (primitives.has(name) && !/Boolean|Char/.test(name)))
  const message = converts
    ? worded(say.ImpossibleNumber, given, wanted, `to${to}()`)
    : worded(say.Impossible, given, wanted)
  return warning("impossible-cast", operatorOf(cast) ?? cast, message)
}

const checkUncheckedCast: Rule = cast => {
  const [given, wanted] = [classTypeOf(leftOf(cast)), writtenType(typeIn(cast))]
  if (!given || mayTakeExpectedType(leftOf(cast)) || fit(nonNull(given), wanted) === Fit.Yes) return undefined
  const isUnchecked =
    wanted.kind === "class" ? hasErasedArguments(given, wanted) && !areDisjoint(given, wanted) : isErased(wanted)
  return isUnchecked ? warning("unchecked-cast", operatorOf(cast) ?? cast, worded(say.Unchecked, wanted)) : undefined
}

const checkTest: Rule = test => {
  const [operand, wanted] = [testedPartOf(test), writtenType(typeIn(test))]
  if (!operand || operand.is("Type") || !classTypeOf(operand)) return undefined
  const given = testedValueType(test)
  if (!isExact(given) || !isExact(wanted) || fit(given, wanted) !== Fit.Yes) return undefined
  if (primitives.has(builtinName(wanted)) && builtinName(given) !== builtinName(wanted)) return undefined
  const result = !isNegatedTest(test)
  const message = worded(say.NeedlessTest, wanted, String(result))
  if (test.kind === "IsExpression")
    return warning("needless-type-test", test, message, () => constantTestFixes(test, operand, result))
  // The last entry may be what makes its `when` exhaustive.
  return entriesOf(whenOf(test.parent)).at(-1) === test.parent
    ? undefined
    : warning("needless-type-test", test, message)
}

export const typeTestKinds = [
  defineKind({ code: "needless-cast", phrases: say, rules: { CastExpression: checkNeedlessCast } }),
  defineKind({ code: "impossible-cast", phrases: say, rules: { CastExpression: checkImpossibleCast } }),
  defineKind({ code: "unchecked-cast", phrases: say, rules: { CastExpression: checkUncheckedCast } }),
  defineKind({ code: "needless-type-test", phrases, rules: forNodes(["IsExpression", "TypeTest"], checkTest) }),
]
