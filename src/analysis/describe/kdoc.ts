import type { Element } from "../../semantics/model/element"
import type { Definition } from "../../semantics/names/definitions"
import { docOf } from "../../semantics/names/docs"
import { Region } from "../../syntax/region"
import { lineageOf } from "../names/uses"

/** The KDoc before a declaration, without its stars and slashes. */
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

/** What the KDoc of the enclosing declaration says after `@param` or `@property` and the name. */
function sectionOn({ element, name }: Definition): string {
  const holder = element.parent?.closest(
    outer => outer.is("Declaration") || outer.is("Expression") || outer.is("Block"),
  )
  for (const section of holder ? commentOn(holder).split(/^\s*(?=@)/m) : []) {
    const [, subject, text] = /^@(?:param|property) +[[`]*([^\s\]`]+)[\]`]*(.*)/s.exec(section) ?? []
    if (subject === name) return text.trim()
  }
  return ""
}

/** The documentation of a definition as plain text. An override without any has that of what it overrides. */
export function documentationOf(definition: Definition): string {
  if (definition.isGenerated) return ""
  const texts = lineageOf(definition).map(each => commentOn(each.element) || sectionOn(each))
  return texts.find(Boolean) ?? ""
}
