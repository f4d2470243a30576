import { type Element, ofKind, siteElementOf } from "../ast"
import {
  declaredType,
  type Definition,
  fullEngine,
  isClassifier,
  isValue,
  type Occurrence,
  occurrenceAt,
  renderKnownType,
  settle,
  type Snapshot,
  type Type,
  typeOf,
  unknown,
} from "../semantics"
import type { Range } from "../util/ranges"

export type SymbolKind = Exclude<Definition["kind"], "import"> | "unknown"

export interface KotlinSymbol {
  readonly name: string
  readonly kind: SymbolKind
  /** The declared name, if it stands in this document. */
  readonly definition: { readonly from: number; readonly to: number } | null
  /** The declared name, if it stands in another file that has a name. */
  readonly elsewhere: { readonly file: string; readonly from: number; readonly to: number } | null
  /** The type of a value, or of a function's result, spelled as in Kotlin. */
  readonly type: string | null
}

const isUse = ofKind("VariableName", "PropertyName", "InfixName")

/** Neither `::a` nor the call of a value, `a()`, has the type of `a`. */
function hasTypeOfName(site: Element, definition: Definition): boolean {
  if (site.kind === "CallExpression") return !isValue(definition)
  return site.is("Expression") && site.kind !== "CallableReference"
}

export function typeOfDefinition(definition: Definition): Type {
  return settle(declaredType(definition))
}

/** The type that a name has where it stands, with smart casts and type arguments. */
export function typeOfOccurrence({ definition, element }: Occurrence): Type {
  if (!definition || !(isValue(definition) || definition.kind === "function")) return unknown
  const site = element && isUse(element) ? siteElementOf(element) : undefined
  if (site && hasTypeOfName(site, definition)) return settle(typeOf(site))
  return typeOfDefinition(definition)
}

/** The `@` of a label is no part of its name. */
function rangeOfName({ from, to, kind }: Element): Range {
  return { from, to: kind === "Label" ? to - 1 : to }
}

/** What the name that starts at or surrounds `pos` means, or null if no name is there. */
export function symbolIn(snapshot: Snapshot, pos: number): KotlinSymbol | null {
  const source = pos >= 0 && pos < snapshot.doc.length ? snapshot.sourceAt(pos, fullEngine) : undefined
  const occurrence = source && occurrenceAt(source, pos)
  if (!occurrence) return null
  const { definition } = occurrence
  const declared = definition?.nameElement
  const file = declared?.source.file?.name
  return {
    name: snapshot.doc.sliceString(occurrence.from, occurrence.to).replaceAll("`", ""),
    kind: !definition || definition.kind === "import" ? "unknown" : definition.kind,
    definition: declared?.source === source ? rangeOfName(declared) : null,
    elsewhere: declared && file !== undefined ? { file, ...rangeOfName(declared) } : null,
    type: definition && !isClassifier(definition) ? renderKnownType(typeOfOccurrence(occurrence)) : null,
  }
}
