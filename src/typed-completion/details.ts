// What the list shows of a definition: its signature in the row, and its overloads and KDoc beside the selected row.

import type { Completion, CompletionContext, CompletionInfo } from "@codemirror/autocomplete"
import type { EditorState } from "@codemirror/state"
import { primaryConstructorOf, typeParametersOf } from "../ast"
import { brief, detailOf } from "../language/completion/options"
import {
  constructorsOf,
  type Definition,
  isFromLibrary,
  isValue,
  renderKnownType,
  settle,
  type Signature,
  signatureOf,
  signatureOn,
  type Type,
  type Use,
} from "../semantics"
import { renderAliased, renderTypeAnnotation, renderParameter } from "../ui/declaration"
import { deprecationNotice, isDeprecated } from "../ui/deprecation"
import { part } from "../ui/dom"
import { appendDocumentation } from "../ui/kdoc"
import { documentationOf } from "../ui/kdoc/comments"

export function renderInferred(type: Type): string | null {
  return renderKnownType(settle(type))
}

function renderParameters({ parameters }: Signature): string {
  return `(${parameters.map(renderParameter).join(", ")})`
}

/** A signature from the resolver, for a library's declaration and for a generated one such as `copy`. */
function detailByMeaning(definition: Definition, use?: Use): string {
  const { kind } = definition
  if (kind === "import") return ""
  if (kind === "typeAlias") return ` = ${renderAliased(definition)}`
  if (kind !== "function" && !isValue(definition)) {
    const primary = primaryConstructorOf(definition.element) && constructorsOf(definition)[0]
    return primary ? renderParameters(primary) : ""
  }
  const signature = signatureOn(signatureOf(definition), use)
  const result = renderTypeAnnotation(signature.result())
  return kind === "function" ? renderParameters(signature) + result.replace(/^: Unit$/, "") : result
}

function fullDetail(definition: Definition, use?: Use): string {
  const isWritten =
    !isFromLibrary(definition) && !definition.accessors && !(definition.isGenerated && definition.kind === "function")
  const isGeneric = !!use?.owner?.args.length || (!!use?.receiver && typeParametersOf(definition.element).length > 0)
  return isWritten && !isGeneric ? detailOf(definition, renderInferred) : detailByMeaning(definition, use)
}

/** What follows a definition's name, on one short line. */
export function briefDetail(definition: Definition, use?: Use): string {
  return brief(fullDetail(definition, use))
}

/** One line for each, if there are several. */
function listOverloads(overloads: readonly Definition[], use?: Use): string | undefined {
  const signatures = new Set(overloads.map(each => each.name + fullDetail(each, use)))
  return signatures.size > 1 ? [...signatures].join("\n") : undefined
}

function renderInfo(state: EditorState, overloads: readonly Definition[], comment: string, use?: Use): CompletionInfo {
  const dom = part("div", "info")
  const list = listOverloads(overloads, use)
  const notice = isDeprecated(overloads[0]) && deprecationNotice(state, overloads[0].element)
  if (list) dom.append(part("div", "code", list))
  if (notice) dom.append(part("div", "detail", notice))
  return appendDocumentation(state, dom, comment).firstChild && dom
}

/** The first of the overloads stands for all. A program that asks without an editor gets only text. */
export function infoOn(
  { state, view }: CompletionContext,
  overloads: () => readonly Definition[],
  use?: Use,
): Completion["info"] {
  if (!view) return listOverloads(overloads(), use)
  return () => {
    const definitions = overloads()
    const show = (comment: string): CompletionInfo => renderInfo(state, definitions, comment, use)
    const documentation = documentationOf(definitions[0])
    return typeof documentation === "string" ? show(documentation) : documentation.then(show)
  }
}
