// The cases that a `when` on an enum or a sealed type has no branch for.

import { Tower } from "../semantics/calls/tower"
import { type Case, missingCases } from "../semantics/flow/exhaustiveness"
import type { Element } from "../semantics/model/element"
import { typeParametersOf } from "../semantics/model/parts"
import type { Definition } from "../semantics/names/definitions"
import { directSupertypes } from "../semantics/types/hierarchy"
import { mentions } from "../semantics/types/type"
import { is } from "../syntax/nodes"
import { indented, type Insertion, restOfLine } from "./edits"
import { AddedRank, type List } from "./list"

const Placeholder = "TODO()"

/** The shortest dotted name that means a definition at `place`. */
function pathTo(definition: Definition, place: Element): string {
  const { name, nameElement, owner } = definition
  const groups = [...new Tower(place, name).unqualified()].filter(group => group !== "gap")
  const isInScope = groups.flat()[0]?.definition === definition
  const written = nameElement?.text ?? name
  return isInScope || !owner ? written : `${pathTo(owner, place)}.${written}`
}

function isTestedByType({ kind }: Definition): boolean {
  return kind !== "enumEntry" && kind !== "object"
}

function conditionFor(missing: Case, when: Element): string {
  if (typeof missing === "string") return missing
  const path = pathTo(missing, when)
  if (!isTestedByType(missing)) return path
  // Type arguments may be left out if they follow from the subject's: class Ok<T> : Result<T>
  const parameters = typeParametersOf(missing.element)
  const inSupertypes = (parameter: Element): boolean =>
    directSupertypes(missing.element).some(supertype =>
      mentions(supertype, part => part.kind === "parameter" && part.definition.element === parameter),
    )
  return parameters.every(inSupertypes) ? `is ${path}` : `is ${path}<${parameters.map(() => "*").join(", ")}>`
}

export function addBranches(list: List): void {
  const { request } = list
  const { node, previous, element, wants } = request
  const followsIs = is(previous, "is") && is(previous?.parent, "TypeTest")
  const startsCondition = is(node, "WhenBody") || (is(previous, ",") && is(previous?.parent, "WhenEntry"))
  const when = element.closest(({ kind }) => kind === "WhenExpression")
  if (!when || request.inBackticks || !(followsIs || startsCondition)) return

  const cases = missingCases(when) ?? []
  for (const missing of cases) {
    if (typeof missing === "string" || !wants(missing.name) || (followsIs && missing.kind === "enumEntry")) continue
    const condition = conditionFor(missing, when)
    const apply = followsIs ? condition.replace(/^is /, "") : condition
    const type = missing.kind === "enumEntry" ? "constant" : "class"
    list.add({ label: missing.name, displayLabel: apply, apply, type, boost: AddedRank.Expected })
    list.hide(missing.name)
  }

  const label = "remaining branches"
  if (cases.length < 2 || !is(node, "WhenBody") || !wants(label) || restOfLine(request).includes("->")) return
  const branches = cases.map(missing => `${conditionFor(missing, when)} -> ${Placeholder}`)
  const text = indented(request, branches.join("\n"))
  const write = (): Insertion => ({ text, selected: Placeholder })
  list.add({ label, write, type: "text", boost: AddedRank.Expected + 1 }, true)
}
