// The levels between the code of a script and its imports.

import type { Element } from "../model/element"
import { cached } from "../model/memo"
import { annotatedType } from "../model/parts"
import type { Source } from "../model/program"
import { writtenType } from "../types/written"
import { declaredIn } from "./declarations"
import { type Definition, definitionOf } from "./definitions"
import { earlierCells } from "./imports"
import type { ImplicitReceiver, Level, Scope } from "./scopes"

function topLevelOf({ root }: Source): Scope {
  return { kind: "file", find: name => declaredIn(root, name) }
}

function receiverOf(owner: Element): ImplicitReceiver {
  return { kind: "receiver", owner, type: () => writtenType(annotatedType(owner)) }
}

const levelsAround = cached((source: Source): Level[] => {
  const host = source.script?.host
  if (!host) return []
  const receivers = host.root.all("Declaration").filter(each => definitionOf(each).name === "_")
  return [...[...earlierCells(source), host].map(topLevelOf), ...receivers.map(receiverOf)]
})

/** The latest declaration of a name wins: that of the script, of an earlier cell, and then of its host. */
export function scriptLevels(source: Source, pos: number): Level[] {
  if (!source.script) return []
  // Until a variable has its value, its name still means the older one: val total = total + 1
  const isPending = ({ kind, element, name }: Definition): boolean =>
    kind === "property" && pos < element.to && earlierCells(source).some(({ root }) => declaredIn(root, name).length)
  const own: Scope = { kind: "file", find: name => declaredIn(source.root, name).filter(each => !isPending(each)) }
  return [own, ...levelsAround(source)]
}
