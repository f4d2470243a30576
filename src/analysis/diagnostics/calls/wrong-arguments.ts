// The arguments of a call do not match the parameters of the one declaration that can be meant.

import { argumentListOf, type Element, typeArgumentListOf, valueArgumentsOf } from "../../../ast"
import { error, type Fix, remove, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  type Argument,
  argumentsOf,
  arrayOf,
  type Attempt,
  bindingOf,
  fit,
  Fit,
  isFromLibrary,
  isJava,
  type Parameter,
  type Problem,
  renderType,
  type Site,
  substitute,
  type Type,
  typeOf,
} from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import { withCause } from "../cause"
import { spread } from "../fixes/conversions"
import { didYouMean, nearNames } from "../fixes/spelling"
import { defineKind, type Mistake } from "../kind"
import { isPlainMismatch, mismatch } from "../values/type-mismatch"
import { rendererFor, worded } from "../wording"
import { misplacedArgument, say as order } from "./argument-order"
import { markOf } from "./marks"

const code = "wrong-arguments"

const say = {
  ...order,
  TooFewArguments: "'$1' needs more arguments",
  ProjectedOut: "$1 may be meant for a narrower type, so nothing can be put into it: give it an exact type",
  PassedTwice: "The parameter '$1' already has a value",
  NeedsName: "This argument needs a name, since it follows one that is named out of order",
  NamedInJava: "'$1' is declared in Java, which takes no named arguments: pass the values in their order",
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
  RemoveName: "Remove the name",
}

export const wrongArguments = defineKind({ code, phrases: say })

/** A parameter, or just the type of an argument. */
type Entry = Pick<Parameter, "type"> & Partial<Parameter>

/** Inside a class's types, its type parameters are filled in: (element: Int) for a MutableList<Int> */
function entriesOf(list: Attempt | Type[]): Entry[] {
  if (Array.isArray(list)) return list.map(type => ({ type }))
  const { signature, owner } = list
  return signature.parameters.map(each => (owner ? { ...each, type: substitute(each.type, argumentsOf(owner)) } : each))
}

/** The parameters of candidates and the types of arguments, in parentheses, for use in one message. */
export function parameterListsOf(lists: readonly (Attempt | Type[])[]): string[] {
  const entries = lists.map(entriesOf)
  const render = rendererFor(entries.flat().map(({ type }) => type))
  const renderEntry = ({ definition, type, isVararg, hasDefault }: Entry): string => {
    const name = definition ? `${definition.name}: ` : ""
    return `${isVararg ? "vararg " : ""}${name}${render(type)}${hasDefault ? " = …" : ""}`
  }
  return entries.map(list => `(${list.map(renderEntry).join(", ")})`)
}

function addArguments({ element, arguments: given = [] }: Site, { problems, signature }: Attempt): Fix | undefined {
  if (element.kind !== "CallExpression" && element.kind !== "ConstructorCall" && element.kind !== "EnumEntry")
    return undefined
  const list = argumentListOf(element)
  const written = valueArgumentsOf(element)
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
  const message: Message = definition
    ? [say.LacksArgument, site.name, ...parameterListsOf([failure]), definition.name]
    : [say.TooFewArguments, site.name]
  return error(code, markOf(site.element), message, addArguments(site, failure))
}

function removeArgumentsFrom(first: Element): Fix | undefined {
  const list = first.parent
  if (list?.kind !== "ArgumentList") return undefined
  const written = list.children.slice(1, -1).filter(({ kind }) => kind !== ",")
  const before = written[written.indexOf(first) - 1]
  const range = before
    ? { from: before.to, to: written[written.length - 1].to }
    : { from: list.from + 1, to: list.to - 1 }
  return remove(range, say.RemoveArguments)
}

function surplusArgument(site: Site, failure: Attempt, mark: Element): Mistake {
  const phrase = failure.signature.parameters.length ? say.OneTooMany : say.TakesNothing
  return error(code, mark, [phrase, site.name, ...parameterListsOf([failure])], removeArgumentsFrom(mark))
}

function unknownParameter(site: Site, failure: Attempt, name: Element): Mistake {
  const names = failure.signature.parameters.flatMap(({ definition }) => definition?.name ?? [])
  const fixes = nearNames(name.name, names).map(meant => didYouMean(name, meant))
  return error(code, name, [say.OtherParameters, site.name, name.name, ...parameterListsOf([failure])], ...fixes)
}

/** For a call that names an argument, though all that it may mean is Java's: RuntimeException(message = "a") */
export function namedInJava(site: Site, failures: readonly Attempt[]): Mistake | undefined {
  const isUnnamed = ({ signature, problems }: Attempt): boolean =>
    !!signature.element &&
    isJava(signature.element) &&
    !site.element.is("AnnotationName") &&
    problems.some(({ kind }) => kind === "unknownName")
  const [{ name, value } = {}, ...others] = site.arguments?.filter(each => each.name) ?? []
  if (!name || !value || !failures.every(isUnnamed)) return undefined
  // Several named arguments need not be in their order.
  const fix = others.length ? undefined : remove({ from: name.from, to: value.from }, say.RemoveName)
  return error(code, name, [say.NamedInJava, site.name], fix)
}

function wrongTypeArguments({ element, name }: Site, { signature }: Attempt): Mistake {
  const list = typeArgumentListOf(element)
  const names = signature.typeParameters.map(parameter => parameter.name).join(", ")
  return error(
    code,
    list ?? markOf(element),
    [names ? say.TakesTypes : say.TakesNoTypes, name, names],
    list && remove(list),
  )
}

function wrongType(site: Site, failure: Attempt, value: Element, expected: Type): Mistake | undefined {
  const { parameter, argument } = bindingOf(failure, value) ?? {}
  // The parameter of a generic function need not be of the type that is expected here.
  const isAsDeclared = parameter && !parameter.isVararg && renderType(parameter.type) === renderType(expected)
  const mistake = mismatch(value, expected, isAsDeclared ? parameter.definition?.element : undefined)
  const isSingle = parameter?.isVararg && !argument?.isSpread && !argument?.name
  if (!mistake) return undefined
  if (isSingle && fit(typeOf(value), arrayOf(expected, parameter.type)) === Fit.Yes)
    return { ...mistake, message: [say.NeedsSpread, site.name], fixes: [spread(value)] }
  const name = !site.needs && isPlainMismatch(mistake) && parameter?.definition?.name
  const message = name ? worded(say.ArgumentType, site.name, expected, name, typeOf(value)) : mistake.message
  return withCause({ ...mistake, message }, misplacedArgument(site, failure, value))
}

export function wrongArgument(site: Site, failure: Attempt, problem: Problem): Mistake | undefined {
  const markFor = ({ name, value }: Argument): Element => name ?? value ?? markOf(site.element)
  switch (problem.kind) {
    case "typeArguments":
      return wrongTypeArguments(site, failure)
    case "mismatch":
      if (problem.projected)
        return error("type-mismatch", markOf(site.element), worded(say.ProjectedOut, problem.projected))
      return problem.value && wrongType(site, failure, problem.value, problem.required())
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
    // Other kinds of diagnostic explain these.
    case "receiver":
    case "nullableReceiver":
    case "invisible":
      return undefined
  }
}
