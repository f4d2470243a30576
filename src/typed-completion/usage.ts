// What public code says about a name: how often it is used in a situation, and how it is called.

import { calls, uses } from "../../data/usage"

/** `f()`, `f(x)` or `f { }` */
export type CallStyle = "empty" | "arguments" | "lambda"

/** For each situation, how many uses were counted in all, and how many of each common name. */
export type Uses = Readonly<Record<string, readonly [total: number, byName: Readonly<Record<string, number>>]>>

/** How much of the estimate a well-counted situation supplies. The rest is left to the more general ones. */
const Trust = 0.7

/** A situation with this many uses gets half of that trust. */
const FewUses = 40

/** Gives the share of all uses that a name has in a situation, whose keys go from specific to general. */
export function sharesIn(keys: readonly string[]): (name: string) => number {
  let rest = 1
  const parts = keys
    .filter(key => Object.hasOwn(uses, key))
    .map(key => {
      const [total, byName] = uses[key]
      const weight = (rest * Trust * total) / (total + FewUses)
      rest -= weight
      return (name: string) => (Object.hasOwn(byName, name) ? (weight * byName[name]) / total : 0)
    })
  return name => parts.reduce((sum, part) => sum + part(name), 0)
}

/** How a library's function is mostly called, if it is common. */
export function callStyle(name: string): CallStyle | undefined {
  return (Object.keys(calls) as CallStyle[]).find(style => calls[style].includes(name))
}
