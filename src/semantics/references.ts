// What each name in the text means.

import type { SyntaxNode } from "@lezer/common"
import {
  cached,
  calledName,
  type Element,
  isClassLike,
  isName,
  labelsOf,
  labelText,
  ownerOfArguments,
  siteElementOf,
  targetOf,
} from "../ast"
import { anyOf, is } from "../syntax/nodes"
import { textOf } from "../syntax/readers"
import { nearMisses } from "./calls/contenders"
import { chosenAt } from "./calls/resolution"
import { select, selectionOf } from "./calls/selection"
import { impliedSitesOf } from "./inference/bindings"
import { receiverMeantBy } from "./inference/receivers"
import type { Source } from "./model/program"
import { resolveTypeName } from "./names/classifiers"
import { define, type Definition, definitionOf } from "./names/definitions"
import { resolveDocName } from "./names/docs"
import { importableScope, importsOf } from "./names/imports"

/** One name in the text, a use or a declaration. */
export interface Occurrence {
  readonly from: number
  readonly to: number
  /** Undefined if it is not known what the name means. */
  readonly definition?: Definition
  /** Names in a KDoc and in an import's path have none. */
  readonly element?: Element
}

const isDocName = anyOf("KDocLink", "KDocName")

const labelOf = cached((label: Element): Definition => {
  return define(labelText(label), "label", label, { nameElement: label })
})

function resolveLabel(reference: Element): Definition | undefined {
  const { parent } = reference
  if (!parent) return undefined
  const isReceiver = parent.kind === "ThisExpression" || parent.kind === "SuperExpression"
  const target = isReceiver ? receiverMeantBy(parent)?.owner : targetOf(parent)
  const label = target && labelsOf(target).find(each => labelText(each) === labelText(reference))
  if (label) return labelOf(label)
  if (target?.is("Declaration") || isClassLike(target)) return target && definitionOf(target)
  // A lambda goes by the name of the function that it is passed to.
  const call = target?.closest(outer => calledName(outer)?.name === labelText(reference))
  return call && chosenAt(call)?.definition
}

function resolveArgumentName(name: Element): Definition | undefined {
  const list = name.closest(({ kind }) => kind === "ArgumentList")
  const parameters = list && chosenAt(ownerOfArguments(list))?.signature.parameters
  return parameters?.find(({ definition }) => definition?.name === name.name)?.definition
}

/** What a name element means, or declares. */
function definitionAt(name: Element): Definition | undefined {
  const { parent } = name
  if (!parent) return undefined
  switch (name.kind) {
    case "VariableDefinition":
    case "TypeDefinition":
      return parent.kind === "ImportAlias" ? importedAt(name.source, parent.from - 2) : definitionOf(parent)
    case "TypeName":
    case "AnnotationName":
      return resolveTypeName(name)
    case "Label":
      return labelOf(name)
    case "LabelReference":
      return resolveLabel(name)
    case "ArgumentName":
      return resolveArgumentName(name)
    default:
      return parent.kind === "DestructuringEntry" ? resolveDestructured(parent) : resolveUse(name)
  }
}

/** The property that an entry takes by name: (val a = name) */
function resolveDestructured(entry: Element): Definition | undefined {
  return select(impliedSitesOf(entry)[0]).attempts[0]?.definition
}

function resolveUse(name: Element): Definition | undefined {
  const element = siteElementOf(name)
  return chosenAt(element)?.definition ?? soleFailure(element)
}

/** A call with wrong arguments still refers to its function, if there is only one candidate. */
function soleFailure(element: Element): Definition | undefined {
  const selection = selectionOf(element)
  const meant = new Set(nearMisses(selection).map(({ definition }) => definition))
  return selection.hasFailed && meant.size === 1 ? [...meant][0] : undefined
}

/** What the path of an import names, up to the segment at `pos`. */
function importedAt(source: Source, pos: number): Definition | undefined {
  const item = importsOf(source).find(({ element }) => element.from <= pos && pos <= element.to)
  if (!item) return undefined
  const count = source.doc.sliceString(item.element.from, pos).split(".").length
  const path = item.path.slice(0, count)
  return importableScope(source.program, path.slice(0, -1)).find(path.at(-1) ?? "")[0]
}

interface Segment {
  readonly from: number
  readonly to: number
  readonly name: string
}

const identifiers = /`[^`]+`|[\p{L}_][\p{L}\p{Nd}_]*/gu

/** The names in a dotted token, such as an import's path or a link in a KDoc. */
function segmentsOf(source: Source, token: SyntaxNode): Segment[] {
  const matches = [...textOf(source.doc, token).matchAll(identifiers)]
  return matches.map(({ 0: text, index }) => {
    const from = token.from + index
    return { from, to: from + text.length, name: text.replaceAll("`", "") }
  })
}

function segmentAt(source: Source, token: SyntaxNode, pos: number): Occurrence | undefined {
  const segments = segmentsOf(source, token)
  const index = segments.findIndex(({ from, to }) => from <= pos && pos < to)
  if (index < 0) return undefined
  const { from, to } = segments[index]
  if (is(token, "PackagePath")) return { from, to, definition: importedAt(source, from) }
  const names = segments.map(({ name }) => name)
  return { from, to, definition: token.parent ? resolveDocName(source, token.parent, names, index) : undefined }
}

/** The name that holds the character at `pos`. */
export function occurrenceAt(source: Source, pos: number): Occurrence | undefined {
  const element = source.root.innermostAt(pos)
  if (isName(element)) {
    const from = element.from + Number(element.kind === "LabelReference")
    // Recovery may have put a skipped token inside the name: fun a b()
    const written = source.doc.sliceString(from, element.node.firstChild?.from ?? element.to).trimEnd()
    const end = from + written.length
    const to = end - Number(element.kind === "Label")
    return pos < end ? { from, to, element, definition: definitionAt(element) } : undefined
  }
  const token = element.kind === "PackagePath" ? element.node : element.node.resolve(pos, 1)
  return is(token, "PackagePath") || isDocName(token) ? segmentAt(source, token, pos) : undefined
}
