// How a definition shows in the list.

import type { Completion } from "@codemirror/autocomplete"
import { NodeWeakMap } from "@lezer/common"
import { annotatedType, type Element, parameterListOf, pathSegmentsOf, primaryConstructorOf, typeIn } from "../../ast"
import { declaredType, type Definition, isValue, type Type } from "../../semantics"
import { isCapitalized } from "../../syntax/readers"

/** The order among options that match equally well. Keywords have 0, and snippets -1. */
export const Rank = { Local: 3, Member: 2, File: 1, Generated: -1 } as const

const MaxDetailLength = 80

export function iconOf({ kind, owner, name }: Definition): string {
  switch (kind) {
    case "function":
      return owner ? "method" : kind
    case "parameter":
      return "variable"
    case "enumEntry":
      return "constant"
    case "object":
      return "class"
    case "typeAlias":
    case "typeParameter":
      return "type"
    case "import":
      // An import does not say what it names, so go by the naming conventions.
      if (/^\p{Lu}[\p{Lu}\d]*_/u.test(name)) return "constant"
      return isCapitalized(name) ? "class" : "function"
    default:
      return kind
  }
}

function rankOf({ kind, owner, isGenerated }: Definition): number {
  if (kind === "variable" || kind === "parameter") return Rank.Local
  if (!owner) return Rank.File
  return isGenerated ? Rank.Generated : Rank.Member
}

/** What follows the name in a declaration: its parameters and its type. */
function writtenDetail({ element, kind }: Definition): string {
  const parameters: Element | undefined = parameterListOf(primaryConstructorOf(element) ?? element)
  const type = kind === "typeAlias" ? typeIn(element) : annotatedType(element)
  const sign = kind === "typeAlias" ? " = " : ": "
  return (parameters?.text ?? "") + (type ? sign + type.text : "")
}

/** Renders an inferred type, as far as it is known. */
type TypeRenderer = (type: Type) => string | null | undefined

export function detailOf(definition: Definition, render: TypeRenderer): string {
  const { element, kind, isGenerated } = definition
  if (kind === "import") return ` (${pathSegmentsOf(element)[0]?.text})`
  const written = isGenerated ? "" : writtenDetail(definition)
  const type = !written && isValue(definition) && render(declaredType(definition))
  return type ? `: ${type}` : written
}

/** The text on one line, and not too long. */
export function brief(text: string): string {
  const line = text.replace(/\s+/g, " ").replace(/\( /g, "(").replace(/,? \)/g, ")")
  return line.length > MaxDetailLength ? line.slice(0, MaxDetailLength - 1) + "…" : line
}

/** An option that only writes a name. */
export interface NameOption extends Completion {
  /** How the name is written, if not as the label. */
  readonly apply?: string
}

/** A function's option depends on its text alone, so it lasts as long as its subtree. */
const functionOptions = new NodeWeakMap<NameOption>()

export function optionFor(definition: Definition, render: TypeRenderer): NameOption {
  const { name, kind, element, nameElement } = definition
  const type = iconOf(definition)
  const option = { label: name, type, boost: rankOf(definition), apply: quotedName(definition) }
  const detail = (): string | undefined => brief(detailOf(definition, render)) || undefined
  // A type may take long to infer, and is asked for only if the option is shown.
  if (kind !== "function" || !nameElement)
    return Object.defineProperty(option, "detail", { get: detail, enumerable: true })
  let known = functionOptions.get(element.node)
  if (known?.type !== type) functionOptions.set(element.node, (known = { ...option, detail: detail() }))
  return known
}

/** The name in its backticks, if it is declared with them. */
export function quotedName({ nameElement }: Definition): string | undefined {
  return nameElement?.text.startsWith("`") ? `\`${nameElement.name}\`` : undefined
}
