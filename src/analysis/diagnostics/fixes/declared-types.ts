// Fixes that change the type of a declaration to suit a value.

import { accessorsOf, annotatedType, type Element, initializerOf, parametersOf, unwrap } from "../../../ast"
import { annotateType, isAccess, isWritable, surround, together } from "../../../edits"
import type { Fix } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  builtinName,
  chosenAt,
  definitionOf,
  isValue,
  nullable,
  renderType,
  settle,
  type Type,
} from "../../../semantics"
import { widening } from "./conversions"

export const phrases = {
  GiveType: "Give '$1' the type $2",
  GiveResultType: "Let '$1' return $2",
  ReturnNull: "Let '$1' return null",
  AllowNull: "Allow null in '$1'",
}

/** The declaration of the variable that a value names, if a fix can reach it. */
export function declarationBehind(value: Element): Element | undefined {
  const definition = isAccess(unwrap(value)) ? chosenAt(unwrap(value))?.definition : undefined
  const isEditable = definition?.element.source === value.source && !definition.isGenerated
  return isEditable && isValue(definition) ? definition.element : undefined
}

/** A getter has the type of its property. */
const namedBy = (declaration: Element): Element =>
  declaration.kind === "Accessor" ? (declaration.parent ?? declaration) : declaration

/** Whether a declaration's type has to agree with an accessor, an overridden member or a modifier. */
function hasForcedType(declaration: Element): boolean {
  const isRepeated = accessorsOf(declaration).some(accessor =>
    [accessor, ...parametersOf(accessor)].some(annotatedType),
  )
  return isRepeated || (["override", "operator", "const", "lateinit"] as const).some(word => declaration.has(word))
}

/** Gives a declaration a written type, with its imports. `name` names the fix after the text of the type. */
export function writeType(declaration: Element, type: Type, name: (text: string) => Message): Fix | undefined {
  const annotation = isWritable(settle(type)) ? annotateType(declaration, settle(type)) : undefined
  return annotation && { name: name(annotation.text), changes: annotation.changes }
}

export function changeType(holder: Element | undefined, type: Type): Fix | undefined {
  const declaration = holder && namedBy(holder)
  if (!declaration || hasForcedType(declaration)) return undefined
  const { name, kind } = definitionOf(declaration)
  const phrase = kind === "function" ? phrases.GiveResultType : phrases.GiveType
  return name ? writeType(declaration, type, text => [phrase, name, text]) : undefined
}

/** Lets a variable hold larger numbers: `var a = 1` becomes `var a = 1.0` */
export function widenVariable(declaration: Element | undefined, type: Type): Fix | undefined {
  const value = declaration && widening(initializerOf(declaration), type)
  if (!declaration || !value) return undefined
  const name: Message = [phrases.GiveType, definitionOf(declaration).name, renderType(type)]
  return together(name, annotatedType(declaration) && changeType(declaration, type), value)
}

/** Makes nullable a declaration that is of `type` so far. */
export function allowNull(holder: Element | undefined, type: Type): Fix | undefined {
  const declaration = holder && namedBy(holder)
  if (!declaration || hasForcedType(declaration) || type.nullable || type.definite) return undefined
  if (builtinName(type) === "Unit") return undefined
  const definition = definitionOf(declaration)
  const name: Message = [
    definition.kind === "function" ? phrases.ReturnNull : phrases.AllowNull,
    definition.name || "fun",
  ]
  const written = annotatedType(declaration)
  const [open, close] = written?.kind === "FunctionType" || written?.kind === "ModifiedType" ? "()" : ["", ""]
  return written ? surround(written, open, `${close}?`, name) : writeType(declaration, nullable(type), () => name)
}
