import type { EditorState } from "@codemirror/state"
import {
  annotationOf,
  argumentValueOf,
  calledName,
  descendants,
  type Element,
  expressionsIn,
  hasAnnotation,
  ofKind,
  valueArgumentsOf,
} from "../ast"
import { translate } from "../editor/phrases"
import type { Message } from "../report/message"
import type { Definition } from "../semantics"
import * as phrases from "./phrases"

/** A generated member such as `copy` has the element of its class, whose annotations are not its own. */
export function isDeprecated({ element, isGenerated }: Definition): boolean {
  return !isGenerated && hasAnnotation(element, "Deprecated")
}

/** What a `@Deprecated` says. */
export interface Deprecation {
  readonly reason?: string
  /** The expression of its `ReplaceWith`, and then the full names that this needs imported. */
  readonly replaceWith: readonly string[]
}

/** The text of a string, or of strings joined by `+`. */
function stringIn(value: Element | undefined): string | undefined {
  if (value?.kind === "BinaryExpression") return expressionsIn(value).map(stringIn).join("")
  if (value?.kind === "RawStringLiteral") return value.text.slice(3, -3)
  if (value?.kind !== "StringLiteral") return undefined
  return value.text.slice(1, -1).replace(/\\(["'\\$n])/g, (_, escaped: string) => (escaped === "n" ? " " : escaped))
}

const isString = ofKind("StringLiteral", "RawStringLiteral")

const valuesOf = (call: Element): Element[] => valueArgumentsOf(call).flatMap(each => argumentValueOf(each) ?? [])

function replacementIn(call: Element): string[] {
  const [expression, ...imports] = valuesOf(call)
  return [expression, ...imports.flatMap(each => descendants(each, isString))].map(each => stringIn(each) ?? "")
}

export function readDeprecation(declaration: Element | undefined): Deprecation | undefined {
  const annotation = annotationOf(declaration, "Deprecated")
  if (!annotation) return undefined
  const values = valuesOf(annotation)
  const replacement = values.find(value => calledName(value)?.name === "ReplaceWith")
  return {
    reason: values.map(stringIn).find(Boolean),
    replaceWith: replacement ? replacementIn(replacement) : [],
  }
}

/** That a declaration is deprecated, and why. */
export function deprecationMessage(declaration: Element): Message | undefined {
  const deprecation = readDeprecation(declaration)
  return deprecation && (deprecation.reason ? [phrases.DeprecatedBecause, deprecation.reason] : phrases.Deprecated)
}

export function deprecationNotice(state: EditorState, declaration: Element): string | undefined {
  const message = deprecationMessage(declaration)
  return message && translate(state, message)
}
