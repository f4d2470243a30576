// The names of the parameters that a call has not been given yet.

import { argumentsIn, attemptsAt, ownerOfArguments, type Parameter, type Site, sitesOf } from "../semantics"
import { is } from "../syntax/nodes"
import { briefDetail } from "./details"
import { restOfLine } from "./edits"
import { AddedRank, type List } from "./list"

/** The parameters that each overload has left, if it takes the arguments of `site`. */
function openParameters(site: Site): Parameter[] {
  return attemptsAt(site).flatMap(({ signature, problems, bindings }) => {
    if (signature.isPositional) return []
    if (problems.some(({ kind }) => kind !== "missing" && kind !== "mismatch")) return []
    return signature.parameters.filter(parameter => !bindings.some(binding => binding.parameter === parameter))
  })
}

export function addNamedArguments(list: List): void {
  const { previous, element, from, inBackticks } = list.request
  const startsArgument = (is(previous, "(") || is(previous, ",")) && is(previous?.parent, "ArgumentList")
  if (!startsArgument || !previous?.parent || inBackticks) return
  const argumentList = element.source.root.elementOf(previous.parent)
  const [site] = sitesOf(ownerOfArguments(argumentList))
  if (!site) return

  const given = argumentsIn(argumentList).filter(({ name, value }) =>
    name ? name.from !== from : value && value.from < from,
  )
  const hasSign = /^\s*=(?!=)/.test(restOfLine(list.request))
  for (const { definition } of openParameters({ ...site, arguments: given })) {
    if (!definition?.nameElement) continue
    const label = `${definition.name} =`
    const apply = definition.nameElement.text + (hasSign ? "" : " = ")
    const detail = briefDetail(definition).slice(1)
    list.add({ label, apply, detail, type: "variable", boost: AddedRank.Argument })
    list.hide(label)
  }
}
