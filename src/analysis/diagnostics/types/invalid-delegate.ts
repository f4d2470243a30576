// Values after `by` that cannot read or write their property.

import { annotatedType, type Element, expressionIn, tokenOf } from "../../../ast"
import { changeWord } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  asInstanceOf,
  builtinName,
  fit,
  Fit,
  impliedSitesOf,
  isFullyKnown,
  isNothing,
  renderType,
  resolveSite,
  select,
  type Site,
  sourcesMentioning,
  type Type,
  writtenType,
} from "../../../semantics"
import { extended, unless } from "../degree"
import { changeType } from "../fixes/declared-types"
import { operatorImportFixes } from "../fixes/imports"
import { defineKind, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"
import { isMap } from "./relations"

const code = "invalid-delegate"

const say = {
  NoGetValue: "$1 has no 'getValue' that suits this property, so it cannot follow 'by': use '=' for a plain value",
  NoSetValue: "$1 has no 'setValue' that suits this property, so it can only be read: declare it with 'val'",
  WrongValue: "This delegate gives $1, but the property is $2: change the value, or the property's type",
  BareLambda: "A lambda cannot follow 'by': write 'by lazy { … }' to compute the value when it is first needed",
}

const isMissing = (site: Site): boolean => !!select(site).hasFailed

/** An extension that is not at hand may be the missing operator, or a `provideDelegate` that gives another delegate. */
function unlessExtended(delegate: Element, name: string, mistake: Mistake): Mistake | undefined {
  const doubted = unless(extended(delegate, name), () => mistake)
  return unless(extended(delegate, "provideDelegate"), () => doubted)
}

/** The standard library has no `getValue` for function types, but the program may declare one. */
function mayDelegateToLambda({ source: { program } }: Element): boolean {
  const isMentioned = (name: string): boolean =>
    sourcesMentioning(program, name).some(({ root }) => root.text.includes(name))
  return isMentioned("getValue") || isMentioned("provideDelegate")
}

/** Whether an inferred type is wrong even if the property's type guides the inference: val a: String by lazy { 1 } */
function isOtherClass(inferred: Type, declared: Type): boolean {
  if (inferred.kind !== "class" || declared.kind !== "class") return false
  if (inferred.narrowable) return false
  if (inferred.nullable && !declared.nullable) return true
  const mayBeLiteral = /^U?Int$/.test(builtinName(inferred)) && /^U?(Long|Short|Byte)$/.test(builtinName(declared))
  if (isNothing(inferred) || mayBeLiteral) return false
  return isFullyKnown(inferred) && !asInstanceOf(inferred, declared.definition)
}

const check: Rule = delegate => {
  const property = delegate.parent
  const value = expressionIn(delegate)
  const keyword = tokenOf(delegate, "by")
  if (!property || !value || !keyword) return undefined
  if (value.kind === "LambdaExpression" && !mayDelegateToLambda(delegate)) {
    return unlessExtended(delegate, "getValue", error(code, keyword, say.BareLambda, insertAt(value.from, "lazy ")))
  }
  const [provider, getter, setter] = impliedSitesOf(delegate)
  const given = provider.receiver
  if (given?.kind !== "class") return undefined
  const declared = writtenType(annotatedType(property))
  if (!isMissing(provider)) return undefined
  if (isMissing(getter)) {
    const imports = (): Fix[] => [getter, provider].flatMap(operatorImportFixes)
    const mistake = error(code, keyword, [say.NoGetValue, renderType(given)], imports, changeWord(keyword, "="))
    return unlessExtended(delegate, "getValue", { ...mistake, evidence: "weak" })
  }
  const mutable = tokenOf(property, "var")
  if (mutable && isMissing(setter)) {
    const imports = (): Fix[] => operatorImportFixes(setter)
    const mistake = error(code, keyword, [say.NoSetValue, renderType(given)], imports, changeWord(mutable, "val"))
    return unlessExtended(delegate, "setValue", { ...mistake, evidence: "weak" })
  }
  const { attempt, type } = resolveSite(getter)
  const isSettled = !given.args.length && !attempt?.signature.typeParameters.length
  // The `getValue` of a map casts its value to whatever type the property has.
  const isWrong = isSettled ? fit(type, declared) === Fit.No : isOtherClass(type, declared) && !isMap(given)
  if (!isWrong) return undefined
  const mistake = error(code, keyword, worded(say.WrongValue, type, declared), () => [changeType(property, type)])
  return unless(extended(delegate, "provideDelegate"), () => mistake)
}

export const invalidDelegate = defineKind({ code, phrases: say, structureRules: { Delegate: check } })
