// What a rename would change, whatever the new name.

import type { Message } from "../../report/message"
import { destructuredName } from "../../semantics/inference/bindings"
import { hasAnnotation } from "../../semantics/model/parts"
import type { Definition } from "../../semantics/names/definitions"
import { overriddenBy } from "../../semantics/names/overrides"
import { type Name, namesSpelled } from "../names/occurrences"
import { originOf } from "../names/uses"
import * as phrases from "../phrases"
import { familyOf } from "./family"

export interface Subject {
  readonly name: Name
  readonly family: readonly Definition[]
  /** All that is spelled like it, in all files. */
  readonly namesakes: readonly Name[]
  /** The namesakes that mean it, with its declarations. */
  readonly uses: readonly Name[]
}

export interface Refusal {
  readonly refusal: Message
}

/** Whether a function would start the program, if it were called `main`. */
export function canBeMain({ kind, owner, element }: Definition): boolean {
  return kind === "function" && (owner ? hasAnnotation(element, "JvmStatic") : !!element.parent?.is("Script"))
}

function hasFixedName(definition: Definition): boolean {
  const { element, name, nameElement } = definition
  return !nameElement || element.has("operator") || (name === "main" && canBeMain(definition))
}

function hasUnseenCounterpart(definition: Definition): boolean {
  const { element } = definition
  if (element.has("override") && !overriddenBy(definition).length) return true
  return element.has("expect") || element.has("actual") || element.has("external")
}

/** In `(val a) = b` one word names both a variable and a property. */
function isShorthand({ element }: Name): boolean {
  return (
    !!element?.is("VariableDefinition") &&
    !!element.parent?.is("DestructuringEntry") &&
    destructuredName(element.parent) === element
  )
}

export function subjectOf(name: Name): Subject | Refusal {
  const { source, text } = name
  const refuse = (phrase: string): Refusal => ({ refusal: [phrase, text] })
  const isElsewhere = ({ element, kind }: Definition): boolean => element.source !== source || kind === "import"

  const origin = originOf(name)
  if (!origin) return refuse(phrases.UnknownName)
  if (isElsewhere(origin)) return refuse(phrases.DeclaredElsewhere)
  const family = familyOf(origin)
  if (family.some(each => isElsewhere(each) || hasUnseenCounterpart(each))) return refuse(phrases.OverridesElsewhere)
  if (family.some(hasFixedName)) return refuse(phrases.FixedName)

  const namesakes = source.program.sources.flatMap(each => namesSpelled(each, text))
  const members = new Set<Definition | undefined>(family)
  const uses = namesakes.filter(each => members.has(originOf(each)))
  if (uses.some(use => use.source !== source)) return refuse(phrases.UsedElsewhere)
  if ((origin.kind === "property" ? namesakes : uses).some(isShorthand)) return refuse(phrases.FixedName)
  return { name, family, namesakes, uses }
}
