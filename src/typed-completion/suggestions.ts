// The values that the expected type holds, written with their class: `Color.RED`, `Shape.Circle`, `Duration.ZERO`

import { identifier, Writer } from "../edits"
import {
  casesOfType,
  companionOf,
  declaredType,
  type Definition,
  isSubclass,
  isValue,
  ownMembers,
  staticMembers,
} from "../semantics"
import { asGroup, type List } from "./list"
import { type Insertion, mayImport } from "./option"
import { expectationAt } from "./relevance/expectation"

/** The values of a class's own type that it has as static members or in its companion. */
function constantsOf(holder: Definition): Definition[] {
  const companion = companionOf(holder)
  return [...staticMembers(holder), ...(companion ? ownMembers(companion) : [])].filter(member => {
    const type = isValue(member) && member.kind !== "enumEntry" && !member.isExtension && declaredType(member)
    return type && type.kind === "class" && isSubclass(type.definition, holder)
  })
}

function addWithPath(list: List, definitions: Definition[], write: PathWriter, isCase: boolean): void {
  const { request } = list
  list.addGroup(asGroup(definitions), ({ definition }) => {
    const writer = new Writer(request.element, mayImport(request))
    const apply = write(definition, writer)
    // A name that needs no class before it is in scope, or comes with those that need an import.
    if (apply === identifier(definition.name)) return undefined
    const additions = writer.imports
    const changes = { displayLabel: apply, apply, write: (text: string): Insertion => ({ text, additions }) }
    return { hidesNothing: true, changes, facts: { isCase } }
  })
}

type PathWriter = (definition: Definition, writer: Writer) => string

export function addSuggestions(list: List): void {
  const { request } = list
  if (request.inBackticks || (request.kind !== "expression" && request.kind !== "statement")) return
  const types = expectationAt(request).types.filter(type => type.kind === "class")
  const cases = new Set(types.flatMap(type => casesOfType(type) ?? []).filter(each => typeof each !== "string"))
  addWithPath(list, [...cases], (each, writer) => writer.path(each), true)
  for (const holder of new Set(types.map(({ definition }) => definition))) {
    addWithPath(list, constantsOf(holder), ({ name }, writer) => `${writer.path(holder)}.${identifier(name)}`, false)
  }
}
