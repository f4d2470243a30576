import type { SyntaxNode } from "@lezer/common"
import { error, type Fix, replaceWith } from "../../report/finding"
import { is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { lineAround } from "../lines"
import * as say from "../phrases"
import { isShadowed } from "../shadowing"
import { expressionEnd, suspect } from "./habit"
import { arrayLiteral, kotlinType, javaPrimitives, primitiveType, splitList } from "./types"

const creation = new RegExp(
  String.raw`^new +(\p{Lu}[\w.]*(?=[(<[])|${primitiveType}(?=\[))(?:<([\w<>,.?[\] ]*)>)?`,
  "u",
)

/** An array of these sizes, filled with zeros or nulls. */
function emptyArray(element: string, [size, ...inner]: readonly string[]): string {
  if (inner.length) return `Array(${size}) { ${emptyArray(element, inner)} }`
  return javaPrimitives[element]
    ? `${kotlinType(element)}Array(${size})`
    : `arrayOfNulls<${kotlinType(element)}>(${size})`
}

/** `rest` is the text after the name of the elements' type, and `code` that text without its strings. */
function newArray(element: string, rest: string, code: string): { length: number; insert: string } | undefined {
  const [brackets] = /^(?:\[\])+ *(?=\{)/.exec(code) ?? []
  const end = expressionEnd(code)
  if (brackets) {
    return end
      ? { length: end, insert: arrayLiteral(element + brackets.trim(), rest.slice(brackets.length, end)) }
      : undefined
  }
  const [sizes] = /^(?:\[[^[\]]+\])+(?!\[)/.exec(rest) ?? []
  return sizes ? { length: sizes.length, insert: emptyArray(element, sizes.slice(1, -1).split("][")) } : undefined
}

function withoutNew(from: number, [written, name, args]: RegExpExecArray, text: string, code: string): Fix | undefined {
  const to = from + written.length
  const rest = code.slice(written.length)
  if (rest.startsWith("[")) {
    const array = newArray(name, text.slice(written.length), rest)
    return array && replaceWith({ from, to: to + array.length }, array.insert)
  }
  const type = args ? `${name}<${splitList(args).map(kotlinType).join(", ")}>` : name
  // Without `object`, the body of an anonymous class would be a lambda.
  if (/^\([^()]*\) *\{/.test(rest)) return replaceWith({ from, to }, `object : ${type}`)
  return replaceWith({ from, to }, type, [say.Remove, "new"])
}

/** `new Foo(1)` parses, as the infix call `new.Foo(1)`. So this habit is looked for at every name. */
export function checkNew(region: Region, name: SyntaxNode): LintFinding | undefined {
  const { from, to } = name
  if (to - from !== "new".length || region.doc.sliceString(from, to) !== "new") return undefined
  const line = suspect(region, lineAround(region, from))
  const text = line.text.slice(from - line.from)
  const match = creation.exec(text)
  // It may well be a name: "$new Foo(s)", val new = 1; new OR(2)
  if (!match || is(name.prevSibling, "InterpolationPrefix") || isShadowed(region, "new", name)) return undefined
  return error("foreign-syntax", name, say.NoNew, withoutNew(from, match, text, line.code.slice(from - line.from)))
}
