// Names as they have to be written.

import { Tower } from "../semantics/calls/tower"
import type { Element } from "../semantics/model/element"
import type { Definition } from "../semantics/names/definitions"

const plainName = /^(?!_+$)[\p{L}_][\p{L}\p{Nd}_]*$/u

const reserved =
  /^(as|break|class|continue|do|else|false|for|fun|if|in|interface|is|null|object|package|return|super|this|throw|true|try|typealias|typeof|val|var|when|while)$/

/** A name, in backticks if it needs them: `in`, `a b` */
export function identifier(name: string): string {
  return plainName.test(name) && !reserved.test(name) ? name : `\`${name}\``
}

/** A dotted name, with the backticks that its parts need: shop.`in`.Port */
export function qualifiedName(path: string): string {
  return path.split(".").map(identifier).join(".")
}

/** What a name with nothing before it may mean at `place`, the strongest claim first. */
export function definitionsNamed(name: string, place: Element): Definition[] {
  const groups = [...new Tower(place, name).unqualified()].filter(group => group !== "gap")
  return groups.flat().map(({ definition }) => definition)
}
