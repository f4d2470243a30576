// move(¦1, 2)
//
// move(x = 1, y = 2)

import { argumentListOf, type Element, positionalArgumentsOf } from "../../ast"
import { identifier } from "../../edits"
import { bindingOf, chosenAt } from "../../semantics"
import type { Action, Place, Proposal } from "./action"
import { enclosing, proposalOf, rewriteAt } from "./rewriting"

const phrases = { NameArguments: "Add names to the arguments of '$1'" }

const hasPositionalArgument = (call: Element): boolean => positionalArgumentsOf(call).length > 0

function propose(place: Place): Proposal | undefined {
  const call = enclosing(place, each => argumentListOf(each) && hasPositionalArgument(each))
  const attempt = call && chosenAt(call)
  if (!call || !attempt || attempt.invoked || attempt.signature.isPositional) return undefined
  // The values of a `vararg` have no name, and no argument before them may have one.
  if (attempt.bindings.some(({ parameter }) => parameter.isVararg)) return undefined
  const rewrite = rewriteAt(place)
  for (const value of positionalArgumentsOf(call)) {
    const name = bindingOf(attempt, value)?.parameter.definition?.name
    if (!name) return undefined
    rewrite.insert(value.from, `${identifier(name)} = `)
  }
  return proposalOf([phrases.NameArguments, attempt.definition.name], rewrite)
}

export const nameArguments: Action = { id: "name-arguments", phrases, propose }
