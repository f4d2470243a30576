// Names as they have to be written.

import { descendants, type Element, ofKind } from "../ast"
import { isReservedWord } from "../parser/keywords"
import { type Definition, lookUp } from "../semantics"

const plainName = /^(?!_+$)[\p{L}_][\p{L}\p{Nd}_]*$/u

/** A name, in backticks if it needs them: `in`, `a b` */
export function identifier(name: string): string {
  return plainName.test(name) && !isReservedWord(name) ? name : `\`${name}\``
}

/** A dotted name, with the backticks that its parts need: shop.`in`.Port */
export function qualifiedName(path: string): string {
  return path.split(".").map(identifier).join(".")
}

/** What a name with nothing before it may mean at `place`, in order of priority. */
export function definitionsNamed(name: string, place: Element): Definition[] {
  return lookUp({ element: place, name }).flatMap(group => group.map(({ definition }) => definition))
}

const isBareName = ofKind("VariableName", "VariableDefinition")

/** The first of some names that a new variable in `block` can have, without hiding or being hidden by another. */
export function freeName(block: Element, names: readonly string[]): string | undefined {
  const used = new Set(descendants(block, isBareName).map(({ name }) => name))
  const free = names.find(name => !used.has(name) && !definitionsNamed(name, block).length)
  return free && identifier(free)
}

/** As `freeName`, but for a name that needs no backticks. If all are taken, the first gets a number: `value2` */
export function newName(block: Element, wishes: readonly string[]): string {
  const names = wishes.filter(name => identifier(name) === name)
  let name = freeName(block, names)
  for (let number = 2; !name; number++) name = freeName(block, [`${names[0]}${number}`])
  return name
}

/** The name of a variable after a class or a function: `Point` gives `point`, and `URLPath` gives `urlPath`. */
export function decapitalized(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^./u, start => start.toLowerCase())
}
