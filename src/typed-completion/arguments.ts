// The parameters that a call has not been given yet.

import { openParametersAt } from "../semantics"
import { is } from "../syntax/nodes"
import { briefDetail } from "./details"
import type { List } from "./list"
import { restOfLine } from "./option"

export function addNamedArguments(list: List): void {
  const { previous, element, from, inBackticks } = list.request
  const startsArgument = (is(previous, "(") || is(previous, ",")) && is(previous?.parent, "ArgumentList")
  if (!startsArgument || !previous?.parent || inBackticks) return

  const hasSign = /^\s*=(?!=)/.test(restOfLine(list.request))
  const overloads = openParametersAt(element.source.root.elementOf(previous.parent), from)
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
