// The arguments of a call do not match the parameters of the one declaration that can be meant.

import { argumentListOf, type Element, typeArgumentListOf } from "../../../ast"
import { error, explained, type Fix, remove, replaceWith } from "../../../report/finding"
import { emptyAt } from "../../../report/ranges"
import type { Problem } from "../../../semantics/calls/arguments"
import type { Attempt } from "../../../semantics/calls/attempts"
import type { Parameter } from "../../../semantics/calls/signatures"
import type { Argument, Site } from "../../../semantics/calls/sites"
import { typeOf } from "../../../semantics/inference/expressions"
import { arrayOf } from "../../../semantics/inference/primitives"
import { fit } from "../../../semantics/inference/subtyping"
import { solved } from "../../../semantics/inference/variables"
import { isFromLibrary } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import { argumentsOf, substitute, type Type } from "../../../semantics/types/type"
import { Fit } from "../../../semantics/unsure"
import { withCause } from "../cause"
import { spread } from "../fixes/conversions"
import { didYouMean, nearNames } from "../fixes/spelling"
import { defineKind, type Mistake } from "../kind"
import { isPlainMismatch, mismatch } from "../values/type-mismatch"
import { misplacedArgument, say as order } from "./argument-order"
import { markOf } from "./marks"

const code = "wrong-arguments"

const say = {
  ...order,
  MissingArgument: "Pass a value for the parameter '$1'",
  TooFewArguments: "'$1' needs more arguments",
  SurplusArgument: "'$1' does not take this many arguments",
  NoSuchParameter: "'$1' has no parameter '$2'",
  PassedTwice: "The parameter '$1' already has a value",
  NeedsName: "This argument needs a name, since it follows one that is named out of order",
  WrongTypeArguments: "'$1' takes another number of type arguments",
  LacksArgument: "'$1' takes $2: pass a value for '$3'",
  OneTooMany: "'$1' takes $2, so this argument is one too many",
  TakesNothing: "'$1' takes no arguments: remove this, or give it a parameter",
  OtherParameters: "'$1' has no parameter '$2': it takes $3",
  TakesTypes: "'$1' takes the types <$2>: give one for each",
  TakesNoTypes: "'$1' takes no types in angle brackets: remove them",
  NeedsSpread: "'$1' takes its values one by one: put '*' before an array to pass its elements",
  ArgumentType: "'$1' takes $2 for '$3', but this is $4",
  AddArguments: "Add the missing arguments",
  RemoveArguments: "Remove the surplus arguments",
}

export const wrongArguments = defineKind({ code, phrases: say })

/** Inside a class's types, its type parameters are filled in: (element: Int) for a MutableList<Int> */
export function parameterListOf({ signature, owner }: Attempt): string {
  const spellParameter = ({ definition, type, isVararg, hasDefault }: Parameter): string => {
    const filled = owner ? substitute(type, argumentsOf(owner)) : type
    const name = definition ? `${definition.name}: ` : ""
    return `${isVararg ? "vararg " : ""}${name}${spell(filled)}${hasDefault ? " = …" : ""}`
  }
  return `(${signature.parameters.map(spellParameter).join(", ")})`
}

/** What stands between the brackets of a call. */
function writtenArguments(list: Element): Element[] {
  return list.children.slice(1, -1).filter(({ kind }) => kind !== ",")
}

function addArguments({ element, arguments: given = [] }: Site, { problems, signature }: Attempt): Fix | undefined {
  if (element.kind !== "CallExpression" && element.kind !== "ConstructorCall" && element.kind !== "EnumEntry")
    return undefined
  const list = argumentListOf(element)
  const written = list ? writtenArguments(list) : []
  const missing = problems.flatMap(problem => (problem.kind === "missing" ? problem.parameter : []))
  // Java's parameters cannot be named, so names are left out wherever the order will do.
  const isNext = (parameter: Parameter, index: number): boolean =>
    parameter === signature.parameters[written.length + index]
  const isInOrder = missing.every(isNext) && !given.some(({ name }) => name)
  const isNamed = !isInOrder || missing.every(({ definition }) => definition && !isFromLibrary(definition))
  const added = missing
    .map(({ definition }) => `${isNamed ? `${definition?.nameElement?.text} = ` : ""}TODO()`)
    .join(", ")
  const last = written.at(-1)
  // Before a trailing lambda, and after an enum's entry, the brackets may be left out.
  const before = typeArgumentListOf(element) ?? markOf(element)
  if (!list) return replaceWith(emptyAt(before.to), `(${added})`, say.AddArguments)
  return replaceWith(emptyAt(last?.to ?? list.from + 1), last ? `, ${added}` : added, say.AddArguments)
}

function missingArgument(site: Site, failure: Attempt, { definition }: Parameter): Mistake {
  const mark = markOf(site.element)
  const fix = addArguments(site, failure)
  if (!definition) return error(code, mark, [say.TooFewArguments, site.name], fix)
  const mistake = error(code, mark, [say.MissingArgument, definition.name], fix)
  return explained(mistake, [say.LacksArgument, site.name, parameterListOf(failure), definition.name])
}

function removeArgumentsFrom(first: Element): Fix | undefined {
  if (first.parent?.kind !== "ArgumentList") return undefined
  const written = writtenArguments(first.parent)
  const before = written[written.indexOf(first) - 1] ?? first.parent.children[0]
  const to = before.kind === "(" ? first.parent.to - 1 : written[written.length - 1].to
  return remove({ from: before.to, to }, say.RemoveArguments)
}

function surplusArgument(site: Site, failure: Attempt, mark: Element): Mistake {
  const mistake = error(code, mark, [say.SurplusArgument, site.name], removeArgumentsFrom(mark))
  if (!failure.signature.parameters.length) return explained(mistake, [say.TakesNothing, site.name])
  return explained(mistake, [say.OneTooMany, site.name, parameterListOf(failure)])
}

function unknownParameter(site: Site, failure: Attempt, name: Element): Mistake {
  const names = failure.signature.parameters.flatMap(({ definition }) => definition?.name ?? [])
  const fixes = nearNames(name.name, names).map(meant => didYouMean(name, meant))
  const mistake = error(code, name, [say.NoSuchParameter, site.name, name.name], ...fixes)
  return explained(mistake, [say.OtherParameters, site.name, name.name, parameterListOf(failure)])
}

function wrongTypeArguments({ element, name }: Site, { signature }: Attempt): Mistake {
  const list = typeArgumentListOf(element)
  const mistake = error(code, list ?? markOf(element), [say.WrongTypeArguments, name], list && remove(list))
  const names = signature.typeParameters.map(parameter => parameter.name).join(", ")
  return explained(mistake, names ? [say.TakesTypes, name, names] : [say.TakesNoTypes, name])
}

/** Of a type that is being inferred, only the bound that the value breaks says anything. */
function brokenBound(expected: Type, value: Element): Type {
  if (expected.kind !== "variable" || expected.variable.fixed) return expected
  const bounds = expected.variable.upper.map(solved)
  return bounds.find(bound => fit(typeOf(value), bound) === Fit.No) ?? expected
}

function wrongType(site: Site, failure: Attempt, value: Element, wanted: Type): Mistake | undefined {
  const expected = brokenBound(wanted, value)
  const { parameter, argument } = failure.bindings.find(binding => binding.argument.value === value) ?? {}
  // The parameter of a generic function need not be of the type that is expected here.
  const isAsDeclared = parameter && !parameter.isVararg && spell(parameter.type) === spell(expected)
  const mistake = mismatch(value, expected, isAsDeclared ? parameter.definition?.element : undefined)
  const isSingle = parameter?.isVararg && !argument?.isSpread && !argument?.name
  if (!mistake) return undefined
  if (isSingle && fit(typeOf(value), arrayOf(solved(expected), parameter.type)) === Fit.Yes)
    return { ...explained(mistake, [say.NeedsSpread, site.name]), fixes: [spread(value)] }
  const name = !site.needs && isPlainMismatch(mistake) && parameter?.definition?.name
  const types = [solved(expected), typeOf(value)].map(spell)
  const named = explained(mistake, name ? [say.ArgumentType, site.name, types[0], name, types[1]] : undefined)
  return withCause(named, misplacedArgument(site, failure, value))
}

export function wrongArgument(site: Site, failure: Attempt, problem: Problem): Mistake | undefined {
  const markFor = ({ name, value }: Argument): Element => name ?? value ?? markOf(site.element)
  switch (problem.kind) {
    case "typeArguments":
      return wrongTypeArguments(site, failure)
    case "mismatch":
      return problem.value && wrongType(site, failure, problem.value, problem.expected)
    case "missing":
      return missingArgument(site, failure, problem.parameter)
    case "surplus":
      return surplusArgument(site, failure, markFor(problem.argument))
    case "unknownName":
      return unknownParameter(site, failure, markFor(problem.argument))
    case "misplaced":
      return error(code, markFor(problem.argument), say.NeedsName)
    case "repeated":
      return error(code, markFor(problem.argument), [say.PassedTwice, markFor(problem.argument).name])
    default:
      return undefined
  }
}
