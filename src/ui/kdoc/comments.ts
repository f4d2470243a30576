// Finds the KDoc of a definition, in the program or in a library.

import { docOf, type Element } from "../../ast"
import { type Definition, definitionOf, isFromLibrary, libraryDoc, overriddenBy } from "../../semantics"
import { Region } from "../../syntax/region"
import { textOn } from "./sections"

/** The text of a KDoc without its stars and slashes, or "". A library's has to be loaded. */
export type Documentation = string | Promise<string>

function commentOn(declaration: Element): string {
  const { doc, root } = declaration.source
  const comment = docOf(declaration)
  const text = comment ? new Region(doc, root.node).text(comment.from + "/**".length, comment.to) : ""
  const lines = text.replace(/\*\/$/, "").split("\n")
  return lines
    .map(line => line.trim().replace(/^\*+ ?/, ""))
    .join("\n")
    .trim()
}

/** The declaration whose KDoc may describe a definition after `@param` or `@property`. */
function documentingOwnerOf({ element }: Definition): Element | undefined {
  return element.parent?.closest(outer => outer.is("Declaration") || outer.is("Expression") || outer.is("Block"))
}

function written(definition: Definition): string {
  const holder = documentingOwnerOf(definition)
  return commentOn(definition.element) || (holder ? textOn(definition.name, commentOn(holder)) : "")
}

async function firstLoaded(definitions: readonly Definition[]): Promise<string> {
  for (const definition of definitions) {
    const holder = documentingOwnerOf(definition)
    const own = await libraryDoc(definition)
    const text = own ?? (holder && textOn(definition.name, (await libraryDoc(definitionOf(holder))) ?? ""))
    if (text) return text
  }
  return ""
}

/** An override without a KDoc has that of the member that it overrides. */
export function documentationOf(definition: Definition): Documentation {
  if (definition.isGenerated) return ""
  const definitions = [definition, ...overriddenBy(definition)]
  const inLibrary = definitions.filter(isFromLibrary)
  return definitions.map(written).find(Boolean) ?? (inLibrary.length ? firstLoaded(inLibrary) : "")
}
