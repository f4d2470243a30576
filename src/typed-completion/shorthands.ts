// Short words that stand for longer code: `sout`, and forms after a dot that go around a statement, such as `xs.for`.

import { type Element, ofKind } from "../ast"
import { freeName, indented } from "../edits"
import { operandOf, type Request } from "../language/completion/request"
import { builtinName, qualifierOf, resolveSite, settle, type Type, typeOf } from "../semantics"
import { is } from "../syntax/nodes"
import { FixedRank, type List } from "./list"
import { type Insertion, restOfLine } from "./option"
import { takesCall, withArguments } from "./suffixes"

export function addAbbreviations(list: List): void {
  if (!takesCall(list.request) || !list.request.wants("sout")) return
  const write = (): Insertion => ({ text: "println", suffix: withArguments })
  list.add({ label: "sout", detail: " println(…)", type: "text", boost: FixedRank.Other, write })
}

/** How many letters a postfix form needs. After fewer, a member is far more likely. */
const MinPrefix = 2

/** CodeMirror gives a full match 100 more than a prefix. This takes that back, so `xs.for` has `forEach` first. */
const PostfixRank = FixedRank.Other - 100

interface PostfixForm {
  /** `…` stands for the value, `#` for a new name, and `¦` for the cursor. Without a cursor the name is selected. */
  readonly template: string
  /** Whether it suits a value whose type is known. */
  readonly suits?: (type: Type, value: Element) => boolean
}

const isCondition = (type: Type): boolean => builtinName(type) === "Boolean" && !type.nullable

const isIterable = (type: Type, value: Element): boolean =>
  !type.nullable &&
  !!resolveSite({ element: value, name: "iterator", wants: "call", receiver: type, arguments: [] }).attempt

const postfixForms: Record<string, PostfixForm> = {
  val: { template: "val # = …" },
  var: { template: "var # = …" },
  if: { template: "if (…) {\n\t¦\n}", suits: isCondition },
  while: { template: "while (…) {\n\t¦\n}", suits: isCondition },
  for: { template: "for (# in …) {\n\t¦\n}", suits: isIterable },
  when: { template: "when (…) {\n\t¦\n}" },
  return: { template: "return …¦" },
  sout: { template: "println(…)¦" },
}

/** A loop over `books` has a `book`. */
function newName(label: string, value: Element): string {
  const singular = /(\p{L}+[^s\P{L}])s$/u.exec(value.text)?.[1].replace(/ie$/, "y")
  const names = label === "for" ? [singular ?? "item", "item", "element", "each"] : ["value", "result", "other"]
  return freeName(value, names) ?? "name"
}

function insertionFor(label: string, value: Element, { region }: Request): Insertion {
  const { source, from } = value
  const name = newName(label, value)
  const [before, after] = indented(source, from, postfixForms[label].template.replace("#", name)).split("…")
  // A host's prefix is put back when the text is written.
  const code = value.text.replaceAll(`\n${region.prefix}`, "\n")
  const text = before + code + after.replace("¦", "")
  if (!after.includes("¦")) return { from, text, selected: name }
  return { from, text, cursor: before.length + code.length + after.indexOf("¦") }
}

export function addPostfixForms(list: List): void {
  const { request } = list
  const { previous, context, from, wants } = request
  const value = is(previous, ".") && operandOf(request)
  if (!value || !value.is("Expression") || !/^\s*(?:}|\/\/|$)/.test(restOfLine(request))) return
  // A keyword after the dot draws the next line into the expression, so only its start can be relied on.
  const isStatement = value.closest(ofKind("ExpressionStatement"))?.from === value.from
  const labels = Object.keys(postfixForms).filter(wants)
  if (!isStatement || !labels.length || qualifierOf(value)) return
  if (context.pos - from < MinPrefix)
    return list.isShortFor(word => word.length >= MinPrefix && labels.some(label => label.startsWith(word)))
  const type = settle(typeOf(value))
  for (const label of labels) {
    const { template, suits } = postfixForms[label]
    if (suits && type.kind !== "unknown" && !suits(type, value)) continue
    const detail = ` ${template.split("\n")[0].replace("#", "name").replace(/¦| {$/g, "")}`
    list.add({ label, detail, type: "text", boost: PostfixRank, write: () => insertionFor(label, value, request) })
  }
}
