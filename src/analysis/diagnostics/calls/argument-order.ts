// An argument of the wrong type is often right for another parameter.

import { descendants, type Element } from "../../../ast"
import { mayHaveEffect, together } from "../../../edits"
import { replaceWith } from "../../../report/finding"
import { type Attempt, type Binding, fit, Fit, type Site, typeOf } from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import type { Cause } from "../cause"

export const say = {
  WrongOrder: "The arguments are in the wrong order: '$1' takes '$2' before '$3'",
  SkipsParameter: "In this place it is taken for '$1': to pass it as '$2', write '$2 = ' before it",
  SwapArguments: "Swap the arguments",
  NameArgument: "Pass it as '$1'",
}

const isMisfit = ({ problems }: Attempt, { argument }: Binding): boolean =>
  problems.some(problem => problem.kind === "mismatch" && problem.value === argument.value)

const suits = (value: Element | undefined, { parameter }: Pick<Binding, "parameter">): boolean =>
  !!value && fit(typeOf(value), parameter.type) === Fit.Yes

function swapped({ name }: Site, failure: Attempt): Cause | undefined {
  const [a, b, ...others] = failure.bindings.filter(binding => isMisfit(failure, binding))
  if (!b || others.length || a.argument.name || b.argument.name || b.argument.isLast) return undefined
  const [first, second] = [a, b].map(({ argument }) => argument.value)
  const [earlier, later] = [a, b].map(({ parameter }) => parameter.definition?.name)
  if (!first || !second || !earlier || !later || !suits(first, b) || !suits(second, a)) return undefined
  const fix = together(say.SwapArguments, replaceWith(first, second.text), replaceWith(second, first.text))
  // Swapping changes the order of evaluation, which matters to f(readln(), readln().toInt()) and to f(i++, "$i").
  const values = failure.bindings.flatMap(({ argument }) => argument.value ?? [])
  const readers = values.filter(value => descendants(value, part => part.is("VariableName")).length)
  const keepsMeaning = readers.length < 2 || !readers.some(mayHaveEffect)
  return { message: [say.WrongOrder, name, earlier, later], fixes: [keepsMeaning ? fix : undefined] }
}

/** The last argument is meant for a later parameter, and one with a default value was to be skipped. */
function skipping({ signature, bindings }: Attempt, value: Element): Cause | undefined {
  const last = bindings.at(-1)
  if (last?.argument.value !== value || last.argument.name || !last.parameter.hasDefault) return undefined
  const meant = signature.parameters.slice(bindings.length).find(parameter => suits(value, { parameter }))?.definition
  if (!meant?.nameElement || !last.parameter.definition || last.argument.isLast) return undefined
  const fix = replaceWith(emptyAt(value.from), `${meant.nameElement.text} = `, [say.NameArgument, meant.name])
  return { message: [say.SkipsParameter, last.parameter.definition.name, meant.name], fixes: [fix] }
}

export function misplacedArgument(site: Site, failure: Attempt, value: Element): Cause | undefined {
  return swapped(site, failure) ?? skipping(failure, value)
}
