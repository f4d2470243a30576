// Follows a local variable that is declared without a value: val a: Int

import { error } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import { isEndless, isExhaustive, jumps } from "../../../semantics/flow/jumps"
import { isDeferred } from "../../../semantics/flow/mentions"
import { isMutable } from "../../../semantics/flow/values"
import { Fit } from "../../../semantics/inference/subtyping"
import type { Element } from "../../../semantics/model/element"
import { branchesOf, descendants } from "../../../semantics/model/expressions"
import { deeper } from "../../../semantics/model/memo"
import { isLoop, wrapped } from "../../../semantics/model/parts"
import { type Definition, definitionOf } from "../../../semantics/names/definitions"
import { siteElementOf } from "../../../semantics/references"
import type { Mistake, Rule } from "../codes"
import * as say from "../phrases"
import { reassigned } from "./assignments"

/** What is sure about the ways that lead to a point. If neither is, nothing is reported from there on. */
interface State {
  readonly isUnsetOnSome?: boolean
  readonly isSetOnSome?: boolean
}

const unsure: State = {}

function merge(states: readonly State[]): State {
  return {
    isUnsetOnSome: states.some(state => state.isUnsetOnSome),
    isSetOnSome: states.some(state => state.isSetOnSome),
  }
}

function isAssigned(use: Element): boolean {
  const { parent, from } = wrapped(use)
  return parent?.kind === "AssignmentExpression" && !!parent.child("Equals") && parent.from === from
}

class Walk {
  mistake?: Mistake

  constructor(
    private readonly variable: Definition,
    private readonly uses: readonly Element[],
  ) {}

  through(element: Element, before: State): State {
    const isRelevant = this.uses.some(use => element.contains(use))
    const after = isRelevant ? deeper(unsure, () => this.step(element, before)) : before
    return jumps(element) === Fit.No ? after : unsure
  }

  inOrder(elements: readonly Element[], before: State): State {
    let state = before
    for (const element of elements) state = this.through(element, state)
    return state
  }

  private step(element: Element, before: State): State {
    if (this.uses.includes(element)) return this.use(element, before)
    if (element.kind === "AssignmentExpression") return this.inOrder([...element.children].reverse(), before)
    if (element.kind === "IfExpression" || element.kind === "WhenExpression") return this.choice(element, before)
    const assigns = this.uses.some(use => element.contains(use) && isAssigned(use))
    if (isDeferred(element) || element.kind === "TryExpression") return assigns ? unsure : before
    const after = this.inOrder(element.children, before)
    if (!isLoop(element)) return after
    // The next round meets what this one has set.
    if (after.isSetOnSome && !before.isSetOnSome) this.inOrder(element.children, { isSetOnSome: true })
    const runsOnce = element.kind === "DoWhileStatement" || isEndless(element)
    return runsOnce ? unsure : before
  }

  private use(use: Element, before: State): State {
    if (!isAssigned(use)) {
      if (before.isUnsetOnSome) this.mistake ??= error("uninitialized-variable", use, [say.Uninitialized, use.name])
      return before
    }
    if (before.isSetOnSome && !isMutable(this.variable)) this.mistake ??= reassigned(this.variable, use)
    return { isSetOnSome: true }
  }

  private choice(element: Element, before: State): State {
    const head = element.child("Condition") ?? element.child("WhenSubject")
    const tested = head ? this.through(head, before) : before
    const ends = branchesOf(element).map(branch => (branch ? this.through(branch, tested) : tested))
    const fallsThrough = element.kind === "WhenExpression" && isExhaustive(element) === Fit.No
    return merge(fallsThrough ? [...ends, tested] : ends)
  }
}

export const checkInitialization: Rule = declaration => {
  const hasValue = declaration.child("Equals") ?? declaration.child("Delegate")
  const { parent } = declaration
  if (hasValue || !parent || declaration.has("lateinit")) return undefined
  const variable = definitionOf(declaration)
  const namesakes = descendants(parent, each => each.kind === "VariableName" && each.name === variable.name)
  const uses = namesakes.filter(use => chosenAt(siteElementOf(use))?.definition === variable)
  const following = parent.children.filter(({ from }) => from > declaration.from)
  const walk = new Walk(variable, uses)
  walk.inOrder(following, { isUnsetOnSome: true })
  return walk.mistake
}
