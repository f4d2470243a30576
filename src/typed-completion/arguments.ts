// The parameters that a call has not been given yet.

import type { Element } from "../ast"
import {
  addHints,
  argumentsIn,
  type Attempt,
  attemptsAt,
  expectedType,
  ownerOfArguments,
  type Parameter,
  sitesOf,
  solved,
  substitute,
  type Type,
} from "../semantics"
import { is } from "../syntax/nodes"
import { briefDetail } from "./details"
import { restOfLine } from "./edits"
import type { List } from "./list"

export interface Overload {
  /** The parameters that have no argument, with the types that the other arguments give them. */
  readonly open: readonly Parameter[]
  readonly takesNames: boolean
  /** Whether an argument has its name already. */
  readonly hasNames: boolean
}

/** The type that is expected of a call settles what its arguments leave open: val a: List<Color> = listOf(¦) */
function overloadOf({ signature, bindings, substitution }: Attempt, expected: Type | undefined): Overload {
  if (expected && signature.typeParameters.length) addHints(substitute(signature.result(), substitution), expected)
  const typeOf = (parameter: Parameter): Type => {
    const type = substitute(parameter.type, substitution)
    return (type.kind === "variable" ? type.variable.hint : undefined) ?? solved(type)
  }
  const isOpen = (parameter: Parameter): boolean =>
    !bindings.some(binding => binding.parameter === parameter && !(parameter.isVararg && !binding.argument.name))
  const open = signature.parameters.filter(isOpen).map(parameter => ({ ...parameter, type: typeOf(parameter) }))
  const hasNames = bindings.some(({ argument }) => argument.name)
  return { open, takesNames: !signature.isPositional, hasNames }
}

/** The overloads that take the other arguments of a list, for the argument that starts at `pos`. */
export function overloadsAt(argumentList: Element, pos: number): Overload[] {
  const site = sitesOf(ownerOfArguments(argumentList)).at(0)
  if (!site) return []
  const given = argumentsIn(argumentList).filter(({ name, value }) =>
    name ? name.from !== pos : value && value.from < pos,
  )
  return attemptsAt({ ...site, arguments: given })
    .filter(({ problems }) => problems.every(({ kind }) => kind === "missing" || kind === "mismatch"))
    .map(attempt => overloadOf(attempt, expectedType(site.element)))
}

export function addNamedArguments(list: List): void {
  const { previous, element, from, inBackticks } = list.request
  const startsArgument = (is(previous, "(") || is(previous, ",")) && is(previous?.parent, "ArgumentList")
  if (!startsArgument || !previous?.parent || inBackticks) return

  const hasSign = /^\s*=(?!=)/.test(restOfLine(list.request))
  const overloads = overloadsAt(element.source.root.elementOf(previous.parent), from)
  for (const { open, hasNames } of overloads.filter(({ takesNames }) => takesNames)) {
    // Where all may be left out, people name the few that they give: copy(age = 1)
    const isLikelyNamed = hasSign || hasNames || (open.length > 1 && open.every(({ hasDefault }) => hasDefault))
    for (const { definition } of open) {
      if (!definition?.nameElement) continue
      const label = `${definition.name} =`
      const apply = definition.nameElement.text + (hasSign ? "" : " = ")
      const detail = briefDetail(definition).slice(1)
      const facts = { isArgumentName: true, isLikelyNamed }
      list.add({ label, apply, detail, type: "variable", facts })
      list.hide(label)
    }
  }
}
