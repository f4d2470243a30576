// The kinds of token that the themes and the HTML output tell apart.

import { type Tag, tags as t } from "@lezer/highlight"
import { kotlinTags } from "../parser/highlight"
import type { Palette } from "./palettes"

interface Look {
  readonly tag: Tag | readonly Tag[]
  readonly colour?: keyof Palette
  readonly font?: Readonly<Record<string, string>>
}

export interface TokenStyle extends Look {
  /** In HTML the class is this with `kt-` before it. */
  readonly name: string
}

export const tokenStyles: readonly TokenStyle[] = [
  { name: "keyword", tag: [t.keyword, t.bool], colour: "keyword" },
  { name: "number", tag: t.number, colour: "number" },
  { name: "string", tag: t.string, colour: "string" },
  { name: "escape", tag: t.escape, colour: "escape" },
  { name: "template-delimiter", tag: kotlinTags.templateDelimiter, colour: "escape" },
  { name: "comment", tag: t.comment, colour: "comment", font: { fontStyle: "italic" } },
  { name: "doc", tag: t.docComment, colour: "doc", font: { fontStyle: "italic" } },
  { name: "doc-tag", tag: kotlinTags.docTag, font: { fontWeight: "bold" } },
  { name: "doc-name", tag: kotlinTags.docName, colour: "docName" },
  { name: "doc-link", tag: kotlinTags.docLink, colour: "docName", font: { textDecoration: "underline" } },
  { name: "doc-code", tag: kotlinTags.docCode, font: { fontStyle: "normal" } },
  { name: "annotation", tag: t.annotation, colour: "annotation" },
  { name: "label", tag: t.labelName, colour: "argument" },
  { name: "named-argument", tag: kotlinTags.namedArgument, colour: "argument" },
  { name: "function-definition", tag: t.function(t.definition(t.variableName)), colour: "function" },
  { name: "call", tag: [t.function(t.variableName), t.function(t.propertyName)] },
  { name: "infix-call", tag: t.function(kotlinTags.infixCall), colour: "function", font: { fontStyle: "italic" } },
  { name: "property", tag: t.propertyName, colour: "property" },
  {
    name: "constant",
    tag: t.constant(t.definition(t.variableName)),
    colour: "property",
    font: { fontStyle: "italic" },
  },
  { name: "type", tag: t.typeName },
  { name: "type-parameter", tag: t.definition(t.typeName), colour: "typeParameter" },
  { name: "class-definition", tag: t.definition(t.className) },
  { name: "invalid", tag: t.invalid, colour: "invalid", font: { fontWeight: "bold" } },
]

const underlined = { textDecoration: "underline", textDecorationThickness: "1px", textUnderlineOffset: "0.2em" }

/** What only `kotlinAnalysis` can tell. Each has a colour, since it lies over a token that may have another. */
const meaningStyles: readonly Look[] = [
  { tag: t.local(t.variableName), colour: "foreground" },
  { tag: t.special(t.variableName), colour: "foreground", font: underlined },
  { tag: t.special(t.propertyName), colour: "property", font: underlined },
  { tag: t.constant(t.variableName), colour: "property", font: { fontStyle: "italic" } },
  { tag: t.function(t.propertyName), colour: "foreground" },
  { tag: t.className, colour: "class" },
  { tag: t.local(t.typeName), colour: "typeParameter" },
]

/** Only an editor can be a notebook's. */
export const editorStyles: readonly Look[] = [
  ...tokenStyles,
  ...meaningStyles,
  { tag: kotlinTags.lineMagic, colour: "lineMagic" },
]

/** The CSS properties of a style, named as in JavaScript. */
export function propertiesOf({ colour, font }: Look, palette: Palette): Record<string, string> {
  return { ...(colour && { color: palette[colour] }), ...font }
}
