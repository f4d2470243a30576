// A collection or a range is asked for an element that it cannot hold.

import {
  annotatedType,
  calledName,
  type Element,
  expressionIn,
  hasAnnotation,
  subjectOf,
  subjectVariableOf,
  whenOf,
} from "../../../ast"
import { error } from "../../../report/finding"
import {
  type Attempt,
  builtinName,
  chosenAt,
  fit,
  Fit,
  isFullyKnown,
  isNothing,
  nullable,
  primitives,
  select,
  selectionOf,
  settle,
  type Type,
  typeOf,
} from "../../../semantics"
import { withCause } from "../cause"
import { extended, unless } from "../degree"
import { conversion } from "../fixes/conversions"
import { didYouMean } from "../fixes/spelling"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { wouldResolve } from "../names/suggestions"
import { worded } from "../wording"
import { nearestOf } from "./nearness"

const code = "type-mismatch"

const say = {
  NeverFound: "This looks among values of $1, so it can never find $2: convert what you look for",
  NeverIn: "$1 cannot be looked for in $2: use a range of the same type",
  RemoveAt: "'remove' takes the element itself: to remove the one at an index, use 'removeAt'",
}

const isPlain = (type: Type | undefined): boolean => type?.kind === "class" && !type.args.length && isFullyKnown(type)

/** The type of the elements, where `@OnlyInputTypes` forbids inferring a common supertype: listOf(1).contains("a") */
function unrelatedElementType({ signature, substitution }: Attempt): Type | undefined {
  const marked = signature.typeParameters.find(({ element }) => hasAnnotation(element, "OnlyInputTypes"))
  const inferred = marked && substitution.get(marked)
  if (inferred?.kind !== "variable" || inferred.variable.fixed) return undefined
  const [held, given, ...others] = inferred.variable.lower
  if (others.length || !isPlain(held) || !isPlain(given)) return undefined
  // With a bare null, no input is of the nullable type that would be needed.
  if (isNothing(given) && given.nullable) return held.nullable || held.platform || held.loose ? undefined : held
  return fit(given, nullable(held)) === Fit.No && fit(held, nullable(given)) === Fit.No ? held : undefined
}

const checkCall: Rule = call => {
  const attempt = chosenAt(call)
  const held = attempt && unrelatedElementType(attempt)
  return held && unless(extended(call, attempt.definition.name), () => neverFound(call, held))
}

function neverFound(call: Element, held: Type): Mistake | undefined {
  const { site } = selectionOf(call)
  const value = site?.arguments?.[0]?.value
  if (!value) return undefined
  const name = calledName(call)
  const sought = value.kind === "NullLiteral" ? "null" : typeOf(value)
  const mistake = error(code, name ?? call, worded(say.NeverFound, held, sought), conversion(value, held))
  if (name?.name !== "remove" || !wouldResolve(site, { name: "removeAt" })) return mistake
  return withCause(mistake, { message: say.RemoveAt, fixes: [didYouMean(name, "removeAt")] })
}

/** when (1) { in "a".."z" -> … } */
const checkRangeTest: Rule = test => {
  const subject = subjectOf(whenOf(test.parent))
  const range = expressionIn(test)
  if (!subject || !range || annotatedType(subjectVariableOf(whenOf(test.parent)))) return undefined
  const [type, receiver] = [subject, range].map(typeOf).map(settle)
  // The entries before may have cast the subject, unless it is of a basic type.
  if (!primitives.has(builtinName(type)) || type.nullable || receiver.nullable) return undefined
  const site = { element: test, name: "contains", wants: "call", receiver, arguments: [{ type }] } as const
  const { attempts, hasFailed, failures } = select(site)
  const isWrong = hasFailed ? nearestOf(failures).length : attempts.length === 1 && unrelatedElementType(attempts[0])
  if (!isWrong) return undefined
  return unless(extended(test, "contains"), () => error(code, test, worded(say.NeverIn, type, receiver)))
}

export const unrelatedElement = defineKind({
  code,
  phrases: say,
  rules: {
    ...forNodes(["CallExpression", "IndexExpression", "BinaryExpression"], checkCall),
    RangeTest: checkRangeTest,
  },
})
