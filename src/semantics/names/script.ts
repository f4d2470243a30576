// The scopes between the code of a script and its imports.

import { annotatedType, cached, declarationsIn, type Element } from "../../ast"
import type { Source } from "../model/program"
import { writtenType } from "../types/written"
import { declaredIn } from "./declarations"
import { type Definition, definitionOf } from "./definitions"
import { earlierCells } from "./imports"
import type { ImplicitReceiver, Scope, ScopeOrReceiver } from "./scopes"

const isVariable = (definition: Definition): boolean => definition.kind === "property" && !definition.isExtension

/** The top level of a script or a cell. Of the variables with one name, the last one before `pos` hides the others. */
function topLevelOf({ root }: Source, pos = root.to): Scope {
  return {
    kind: "file",
    find(name) {
      const declared = declaredIn(root, name)
      const latest = declared.filter(each => each.name === name && isVariable(each) && each.element.to <= pos).pop()
      return latest ? declared.filter(each => each === latest || !isVariable(each)) : declared
    },
  }
}

function receiverOf(owner: Element): ImplicitReceiver {
  return { kind: "receiver", owner, type: () => writtenType(annotatedType(owner)) }
}

const scopesAround = cached((source: Source): ScopeOrReceiver[] => {
  const host = source.script?.host
  if (!host) return []
  const receivers = declarationsIn(host.root).filter(each => definitionOf(each).name === "_")
  return [...[...earlierCells(source), host].map(cell => topLevelOf(cell)), ...receivers.map(receiverOf)]
})

/** The latest declaration of a name wins: that of the script, of an earlier cell, and then of its host. */
export function scriptScopes(source: Source, pos: number): ScopeOrReceiver[] {
  // Until a variable has its value, its name still means the older one: val total = total + 1
  const isPending = ({ kind, element, name }: Definition): boolean =>
    kind === "property" && pos < element.to && earlierCells(source).some(({ root }) => declaredIn(root, name).length)
  const topLevel = topLevelOf(source, pos)
  const own: Scope = { kind: "file", find: name => topLevel.find(name).filter(each => !isPending(each)) }
  return [own, ...scopesAround(source)]
}
