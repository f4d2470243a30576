// Whether a closure may assign a local `var` between a check and a use, which forbids the smart cast.

import { branchesOf, closuresBetween, type Element, isLoop, weaklyCached } from "../../ast"
import { fit } from "../inference/subtyping"
import type { Type } from "../types/type"
import { Fit } from "../unsure"
import { writtenBy } from "./assignments"
import { invocationOf } from "./contracts"
import type { Mentions } from "./mentions"

/** A write that may come between a check and a use, if `closure` does not run in place. */
interface CapturedWrite {
  readonly write: Element
  readonly closure: Element
}

const capturedWrites = weaklyCached(({ namesakeWrites, value }: Mentions): CapturedWrite[] =>
  namesakeWrites.flatMap(write => closuresBetween(write, value.root).map(closure => ({ write, closure }))),
)

function areInDifferentBranches(a: Element, b: Element): boolean {
  const shared = a.closest(outer => outer.contains(b))
  const choice = shared?.kind === "WhenBody" ? shared.parent : shared
  if (!choice || choice.kind === "TryExpression") return false
  return [a, b].every(each => branchesOf(choice).some(branch => branch?.contains(each)))
}

/** Whether a write may run after a closure has been made, and so before that closure runs. */
function mayFollow(write: Element, closure: Element, variable: Element): boolean {
  const loop = closure.closest(outer => isLoop(outer) && outer.contains(write))
  return (!!loop && !loop.contains(variable)) || (write.from >= closure.to && !areInDifferentBranches(closure, write))
}

/** The writes inside closures that are created before `use`, and those that may follow a closure around `use`. */
function capturedWritesAt(mentions: Mentions, use: Element): CapturedWrite[] {
  const { namesakeWrites, value } = mentions
  const mayBeLate = (closure: Element): boolean =>
    closure.from < use.from && invocationOf(closure).isInPlace !== Fit.Yes
  const following = (closure: Element): CapturedWrite[] =>
    namesakeWrites.filter(write => mayFollow(write, closure, value.root)).map(write => ({ write, closure }))
  return [
    ...capturedWrites(mentions).filter(({ closure }) => mayBeLate(closure)),
    ...closuresBetween(use, value.root).filter(mayBeLate).flatMap(following),
  ]
}

/** Whether a captured write may undo the smart cast of a variable to `type` at `use`. */
export function isUndoneAt(mentions: Mentions, use: Element, type: Type): Fit {
  // The compiler keeps the cast if the write comes earlier in the text and stores a value of that type.
  const undoes = (write: Element): Fit => {
    // The compiler ignores `++` and `--` here.
    if (write.kind !== "AssignmentExpression" || !mentions.isChangedBy(write)) return Fit.No
    return write.to > use.from ? Fit.Yes : Fit.Yes - fit(writtenBy(write), type)
  }
  let most = Fit.No
  for (const { write, closure } of capturedWritesAt(mentions, use)) {
    most = Math.max(most, Math.min(Fit.Yes - invocationOf(closure).isInPlace, undoes(write)))
    if (most === Fit.Yes) break
  }
  return most
}
