// Whether a closure lets a local `var` change behind the back of the code that has checked it.

import { fit } from "../inference/subtyping"
import type { Element } from "../model/element"
import { branchesOf } from "../model/expressions"
import { cached } from "../model/memo"
import { isLoop } from "../model/parts"
import type { Type } from "../types/type"
import { Fit } from "../unsure"
import { writtenBy } from "./assignments"
import { closuresBetween, mayRunAnyTime } from "./closures"
import type { Mentions } from "./mentions"

const writesInClosures = cached(({ namesakeWrites, value }: Mentions): Element[] =>
  namesakeWrites.filter(write => closuresBetween(write, value.root).length),
)

function areInOtherBranches(a: Element, b: Element): boolean {
  const shared = a.closest(outer => outer.contains(b))
  const choice = shared?.kind === "WhenBody" ? shared.parent : shared
  if (!choice || choice.kind === "TryExpression") return false
  return [a, b].every(each => branchesOf(choice).some(branch => branch?.contains(each)))
}

/** Whether a write may run after a closure has been made, and so before that closure runs. */
function mayFollow(write: Element, closure: Element, variable: Element): boolean {
  const loop = closure.closest(outer => isLoop(outer) && outer.contains(write))
  return (!!loop && !loop.contains(variable)) || (write.from >= closure.to && !areInOtherBranches(closure, write))
}

/** Whether a write may undo the cast of a variable to `type` at `use`. */
export function isUndoneAt(mentions: Mentions, use: Element, type: Type): Fit {
  const { root } = mentions.value
  // The compiler accepts a write whose value is of the type, if it has seen that by then.
  const undoes = (write: Element): Fit => {
    if (!mentions.isChangedBy(write)) return Fit.No
    return write.to > use.from ? Fit.Yes : Fit.Yes - fit(writtenBy(write), type)
  }
  let most = Fit.No
  for (const write of writesInClosures(mentions)) {
    const made = closuresBetween(write, root).filter(({ from }) => from < use.from)
    if (made.length) most = Math.max(most, Math.min(mayRunAnyTime(made), undoes(write)))
    if (most === Fit.Yes) return most
  }
  for (const closure of closuresBetween(use, root)) {
    const isLate = mayRunAnyTime([closure])
    if (isLate <= most) continue
    const later = mentions.namesakeWrites.filter(write => mayFollow(write, closure, root))
    most = Math.max(most, Math.min(isLate, Math.max(Fit.No, ...later.map(undoes))))
  }
  return most
}
