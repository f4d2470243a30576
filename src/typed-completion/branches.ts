// The cases that a `when` on an enum or a sealed type has no branch for.

import { branchCondition, branchStub, indented, Writer } from "../edits"
import { missingCases } from "../semantics"
import { is } from "../syntax/nodes"
import { FixedRank, type List } from "./list"
import { type Insertion, mayImport, restOfLine } from "./option"

export function addBranches(list: List): void {
  const { request } = list
  const { node, previous, element, wants } = request
  const followsIs = is(previous, "is") && is(previous?.parent, "TypeTest")
  const startsCondition = is(node, "WhenBody") || (is(previous, ",") && is(previous?.parent, "WhenEntry"))
  const when = element.closest(({ kind }) => kind === "WhenExpression")
  if (!when || request.inBackticks || !(followsIs || startsCondition)) return

  const cases = missingCases(when) ?? []
  const canImport = cases.length > 0 && mayImport(request)
  for (const missing of cases) {
    if (typeof missing === "string" || !wants(missing.name) || (followsIs && missing.kind === "enumEntry")) continue
    const writer = new Writer(when, canImport)
    const condition = branchCondition(missing, writer)
    const apply = followsIs ? condition.replace(/^is /, "") : condition
    const additions = writer.imports
    const write = additions.length ? (text: string): Insertion => ({ text, additions }) : undefined
    const type = missing.kind === "enumEntry" ? "constant" : "class"
    list.add({ label: missing.name, displayLabel: apply, apply, write, type, boost: FixedRank.Expected })
    list.hide(missing.name)
  }

  const label = "remaining branches"
  if (cases.length < 2 || !is(node, "WhenBody") || !wants(label) || restOfLine(request).includes("->")) return
  const write = (): Insertion => {
    const writer = new Writer(when, canImport)
    const branches = cases.map(missing => branchStub(missing, writer)).join("\n")
    return { text: indented(when.source, request.from, branches), selected: "TODO()", additions: writer.imports }
  }
  list.add({ label, write, type: "text", boost: FixedRank.Expected + 1 })
}
