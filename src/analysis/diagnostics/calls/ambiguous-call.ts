// Several overloads suit a call, and none better than the others.

import { annotatedType, contextListOf, isAnnotated, isVariable } from "../../../ast"
import { error } from "../../../report/finding"
import {
  type Attempt,
  fit,
  Fit,
  isFromLibrary,
  isFullyKnown,
  mentions,
  selectionOf,
  type Site,
  type Type,
  typeOf,
} from "../../../semantics"
import { declared, unless } from "../degree"
import { defineKind, forNodes, type Rule } from "../kind"
import { markOf } from "./marks"
import { parameterListsOf } from "./wrong-arguments"

const code = "ambiguous-call"

const say = {
  AmbiguousCall: "This suits both $1$2 and $1$3: give an argument a more exact type with 'as', or name it",
  AmbiguousReference: "This may mean $1$2 or $1$3: write the type that is expected of it, or use a lambda",
}

const isKnownClassType = (type: Type): boolean =>
  !mentions(type, part => part.kind !== "class" || part.loose) && isFullyKnown(type)

/** Whether the choice of an overload rests on its parameters' classes alone. Inference may break any other tie. */
function isPlainOverload({ definition, signature, invoked, ...attempt }: Attempt): boolean {
  const { element, typeParameters, parameters } = signature
  if (attempt.fit !== Fit.Yes || invoked || !element || typeParameters.length) return false
  if (attempt.bindings.some(({ isPostponed }) => isPostponed)) return false
  const isMarked = !isFromLibrary(definition) && (isAnnotated(element) || contextListOf(element))
  return (
    !isMarked &&
    !element.has("expect") &&
    !element.has("actual") &&
    parameters.every(({ type }) => isKnownClassType(type))
  )
}

function hasPlainArguments({ element, wants, arguments: given = [] }: Site, { definition }: Attempt): boolean {
  // Except in a variable without a type, the expected type of a reference may choose the overload.
  if (wants === "reference") return !!element.parent && isVariable(element.parent) && !annotatedType(element.parent)
  // A library's overloads may be told apart by rules that are not modelled, so only a `null` argument is trusted.
  if (isFromLibrary(definition) && !given.some(({ value }) => value?.kind === "NullLiteral")) return false
  return given.every(({ value }) => value && isKnownClassType(typeOf(value)))
}

/** Whether `a` could pass its arguments to `b`. Then `a` is chosen, or the declarations conflict. */
function isAsNarrow(a: Attempt, b: Attempt): boolean {
  const [own, other] = [a, b].map(({ signature }) => signature.parameters)
  return own.length === other.length && own.every(({ type }, index) => fit(type, other[index].type) !== Fit.No)
}

const check: Rule = element => {
  const { site, attempts } = selectionOf(element)
  if (!site || attempts.length < 2 || !attempts.every(isPlainOverload)) return undefined
  if (!hasPlainArguments(site, attempts[0])) return undefined
  if (attempts.some(a => attempts.every(b => isAsNarrow(a, b)))) return undefined
  const lists = parameterListsOf(attempts)
  const phrase = site.wants === "reference" ? say.AmbiguousReference : say.AmbiguousCall
  return unless(declared(element, site.name), () => error(code, markOf(element), [phrase, site.name, ...lists]))
}

export const ambiguousCall = defineKind({
  code,
  phrases: say,
  rules: forNodes(["CallExpression", "ConstructorCall", "CallableReference"], check),
})
