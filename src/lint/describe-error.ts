// Says what is missing or unexpected at an error node.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../syntax/lookup"
import { closerOf, closest, codeChildAfter, tokenBefore } from "../syntax/navigation"
import { textOf } from "../syntax/readers"
import { expectedCloser } from "./brackets"
import { type Finding, lineAround, missing, quote } from "./finding"
import { unclosedTemplate } from "./quoted"

const declaredThings = lookup({
  val: "variable",
  var: "variable",
  fun: "function",
  class: "class",
  interface: "interface",
  object: "object",
  typealias: "type alias",
})

/** What must follow a token, whatever node it is in. */
function requiredAfter(doc: Text, token: SyntaxNode): string | undefined {
  const { name } = token,
    parent = token.parent!.name,
    after = `after ${quote(textOf(doc, token))}`
  if (declaredThings[name] && !/Expression$|^CallableReference$/.test(parent))
    return `a name for this ${declaredThings[name]}`
  switch (name) {
    case "if":
    case "while":
    case "for":
    case "catch":
      return `'(' ${after}`
    case "try":
    case "finally":
    case "init":
      return `'{' ${after}`
    case ".":
    case "?.":
      return "a name after the dot"
    case "::":
    case "package":
    case "import":
      return `a name ${after}`
    case ":":
    case "is":
    case "!is":
    case "as?":
    case "&":
      return `a type ${after}`
    case "as":
      return `${parent === "ImportAlias" ? "a name" : "a type"} ${after}`
    case "->":
    case "Equals":
      return `${parent === "FunctionType" || parent === "TypeAliasDeclaration" ? "a type" : "an expression"} ${after}`
    case "else":
    case "do":
      return parent === "WhenEntry" ? `'->' ${after}` : `a body ${after}`
    case "in":
    case "!in":
    case "by":
    case "throw":
    case "InterpolationStart":
      return `an expression ${after}`
    default:
      return /(Arith|Logic|Compare|Range|Elvis|Assign)Op$/.test(name) || parent === "ArithOp"
        ? `an expression ${after}`
        : undefined
  }
}

/** What a node that stops short still needs. */
function requiredIn(node: SyntaxNode, last: SyntaxNode): string | undefined {
  if (last.name === "Modifier" || last.parent!.name === "Annotation") return "a declaration"
  switch (node.name) {
    case "Condition":
      return last.name === "(" ? "a condition" : undefined
    case "ParenthesizedExpression":
    case "IndexExpression":
    case "WhenSubject":
      return last.name === "(" || last.name === "[" ? "an expression" : undefined
    case "ForClause":
      return last.name === "(" ? "a loop variable" : node.getChild("in") ? undefined : "'in' after the loop variable"
    case "IfExpression":
    case "ForStatement":
    case "WhileStatement":
      return "a body"
    case "DoWhileStatement":
      return "'while' after the body of 'do'"
    case "TryExpression":
      return "'catch' or 'finally' after 'try'"
    case "WhenExpression":
    case "CatchClause":
    case "ObjectExpression":
      return "'{'"
    case "WhenEntry":
      return "'->' after the condition"
    case "LambdaExpression":
    case "LambdaParameters":
      return node.getChild("->") || !(node.getChild("LambdaParameters") ?? node.getChild("Parameter"))
        ? undefined
        : "'->' after the lambda's parameters"
    case "FunctionDeclaration":
    case "SecondaryConstructor":
      return node.getChild("ParameterList") ? undefined : "'(' after the function's name"
    case "Parameter":
      return last.name === "VariableDefinition" ? "':' and a type after the parameter's name" : undefined
    case "TypeAliasDeclaration":
      return "'=' and a type"
    case "Supertypes":
    case "TypeArguments":
      return last.name === "," || last.name === "<" ? "a type" : undefined
    case "FunctionType":
      return "'->' and a result type"
    default:
      return undefined
  }
}

export const AfterParameters = "Expected ':', '{' or '=' after the parameters"

const commaLists =
  /^(ArgumentList|ParameterList|ParameterTypes|TypeArguments|TypeParameters|CollectionLiteral|Destructuring|EnumBody)$/

export function describeError(doc: Text, top: SyntaxNode, error: SyntaxNode): Finding {
  const last = tokenBefore(top, error.from),
    parent = error.parent!,
    next = tokenAt(doc, error.from)
  const unexpected = (advice = ""): Finding =>
    next
      ? { ...next, message: `Unexpected ${quote(textOf(doc, next))}${advice}` }
      : missing(last?.to ?? error.from, "Unexpected end of the code")
  if (!last) return unexpected()
  // Recovery may have put the token that it skipped inside the name before it.
  const end = last.from + doc.sliceString(last.from, Math.min(last.to, error.from)).trimEnd().length
  const sameLine = !!next && doc.lineAt(end).to > next.from,
    nextText = next ? textOf(doc, next) : ""

  if (last.name === "?" && last.parent!.name === "CallableReference") {
    return { from: last.from, to: last.to, message: "Unexpected '?': it goes after a type, or in '?.' and '?:'" }
  }
  const template = closest(last, ({ name }) => name === "Interpolation")
  if (template && nextText.startsWith('"')) return unclosedTemplate(template)

  const required = requiredAfter(doc, last)
  if (required) {
    const isKeyword = sameLine && required.startsWith("a name") && /^[a-z]+$/.test(nextText)
    return isKeyword
      ? { ...next, message: `${quote(nextText)} is a keyword: as a name it needs backticks` }
      : missing(end, `Expected ${required}`)
  }
  if (nextText === "else" || nextText === "catch")
    return unexpected(`: there is no ${nextText === "else" ? "'if'" : "'try'"} for it`)

  // Two names in a row read as an infix call that lacks its operand: f(a b)
  const infix =
    last.name === "InfixName"
      ? last
      : last.name === "(" && last.parent!.prevSibling?.name === "InfixName"
        ? last.parent!.prevSibling
        : null
  if (infix) return twoOperands(doc, top, infix)

  if (error.from === error.to && /^(Class|Enum)Body$/.test(parent.name)) {
    const item = codeChildAfter(parent, error.from)
    if (item?.name === "EnumEntry") return missing(end, "Expected ',' between enum entries", ",")
    if (item?.type.is("Declaration") && parent.name === "EnumBody" && !parent.getChild(";"))
      return missing(end, "Expected ';' after the last enum entry", ";")
    if (item?.type.is("Statement") && (!sameLine || last.name === "{")) {
      return {
        from: item.from,
        to: Math.min(item.to, doc.lineAt(item.from).to),
        message: "Expected a declaration: statements belong in a function or an 'init' block",
      }
    }
  }

  const open =
    closest(last.parent, node => node.to >= error.to || (!!closerOf(node) && node.lastChild!.to > last.to)) ?? parent
  const needed = requiredIn(last.name === "VariableDefinition" ? last.parent! : parent, last) ?? requiredIn(open, last)
  if (needed) return missing(end, `Expected ${needed}`)

  const list = closest(parent, node => !!closerOf(node) || node.type.isTop)!,
    startsItem = /^[\p{L}\p{Nd}_"'@`]/u.test(nextText)
  if (closerOf(list) === ">" && !(startsItem && sameLine) && nextText !== ",")
    return missing(end, expectedCloser(list, ">"), ">")
  if (startsItem && commaLists.test(list.name) && last.name !== ",") return missing(end, "Expected ','", ",")
  if (startsItem && sameLine && last.name === "VariableDefinition")
    return missing(end, "Expected '=' or ':' after the name")
  if (startsItem && sameLine && last.parent!.name === "ParameterList") return missing(end, AfterParameters)
  return unexpected(startsItem && sameLine ? ": statements on one line need a ';' between them" : "")
}

function twoOperands(doc: Text, top: SyntaxNode, name: SyntaxNode): Finding {
  const list = closest(name, node => !!closerOf(node) || node.type.isTop)!,
    before = tokenBefore(top, name.from)!
  if (commaLists.test(list.name)) return missing(before.to, "Expected ','", ",")
  return {
    from: name.from,
    to: name.to,
    message: `Unexpected ${quote(textOf(doc, name))}: an operator or a ';' may be missing before it`,
  }
}

/** The first token at or after `pos`, cut from the text since a skipped token may have no node. */
function tokenAt(doc: Text, pos: number): { from: number; to: number } | undefined {
  for (; pos < doc.length;) {
    const line = lineAround(doc, pos),
      rest = line.text.slice(pos - line.from)
    const match = /^(\s*)(?!\/\/)([\p{L}\p{Nd}_]+|"(?:\\.|[^"\\])*"|->|[-+*/%=!<>&|.:?]{1,3}|\S)/u.exec(rest)
    if (match) return { from: pos + match[1].length, to: pos + match[0].length }
    pos = rest.trim() ? doc.lineAt(pos).to + 1 : pos + rest.length + 1
  }
  return undefined
}
