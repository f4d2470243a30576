// Colours names by what they are, with standard tags that any theme can style.

import { highlightingFor } from "@codemirror/language"
import { type EditorState, type Extension, Prec } from "@codemirror/state"
import { Decoration, type DecorationSet } from "@codemirror/view"
import { type Tag, tags as t } from "@lezer/highlight"
import { type Element, ofKind } from "../ast"
import { snapshotOf } from "../editor/snapshot"
import { type Definition, isDamaged, isVar } from "../semantics"
import { isUnclosed } from "../syntax/navigation"
import { deprecationOf } from "./describe"
import { type Name, namesIn } from "./names/occurrences"
import { decorationAt, deferredDecorations } from "./view/deferred"

/** Labels, annotations, named arguments and the like keep the colours of their syntax. */
const takesColour = ofKind("VariableName", "PropertyName", "TypeName", "VariableDefinition", "TypeDefinition")

function tagOf(definition: Definition, name: Element): Tag | undefined {
  switch (definition.kind) {
    case "property":
      if (definition.element.has("const")) return t.constant(t.variableName)
      return isVar(definition) ? t.special(t.propertyName) : t.propertyName
    case "variable":
    case "parameter":
      return isVar(definition) ? t.special(t.variableName) : t.local(t.variableName)
    case "enumEntry":
      return t.constant(t.variableName)
    case "function":
      // The syntax colours a call already, but not the function in `a::b`.
      return name.parent?.is("CallableReference") ? t.function(t.propertyName) : undefined
    case "typeParameter":
      return t.local(t.typeName)
    case "import":
      return name.is("TypeName") ? t.className : undefined
    default:
      return t.className
  }
}

function markFor(state: EditorState, { definition, element, source }: Name): Decoration | undefined {
  const tag = definition && element && takesColour(element) && tagOf(definition, element)
  if (!tag) return undefined
  const classesOf = (each: Tag): string | null => highlightingFor(state, [each], source.root.node.type)
  // `className` does not derive from `typeName`, though some themes style only that.
  const known = tag === t.className && classesOf(tag) === classesOf(t.name) ? t.typeName : tag
  const classes = classesOf(element.is("VariableDefinition") ? t.definition(known) : known)
  return classes ? Decoration.mark({ class: classes }) : undefined
}

/** Half-typed code can hide a declaration, and after an unclosed brace members read as locals. */
function isInDoubt({ definition, source }: Name): boolean {
  if (!definition) return isDamaged(source.root)
  const outermost = definition.element.closest(({ parent }) => parent === source.root)
  return definition.kind === "variable" && !!outermost && isUnclosed(outermost.node.lastChild ?? outermost.node)
}

function colourOf(state: EditorState, name: Name, present: DecorationSet): Decoration | undefined {
  const old = decorationAt(present, name.from, name.to)
  return old && isInDoubt(name) ? old : markFor(state, name)
}

const struckThrough = Decoration.mark({ class: "cm-kotlin-deprecated" })

function usesDeprecated(name: Name): boolean {
  return name.element !== name.definition?.nameElement && !!deprecationOf(name)
}

const deprecatedUses = deferredDecorations(({ state, visibleRanges }) =>
  namesIn(snapshotOf(state), visibleRanges).flatMap(name =>
    usesDeprecated(name) ? struckThrough.range(name.from, name.to) : [],
  ),
)

/** The highest precedence puts these marks inside those of the syntax, where their colour wins. */
const meanings = Prec.highest(
  deferredDecorations(({ state, visibleRanges }, present) =>
    namesIn(snapshotOf(state), visibleRanges).flatMap(
      name => colourOf(state, name, present)?.range(name.from, name.to) ?? [],
    ),
  ),
)

export const colours: Extension = [meanings, deprecatedUses]
