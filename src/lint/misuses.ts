// Code that the grammar takes, as the compiler's parser does, but that can never compile.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../syntax/lookup"
import { codeChildBefore } from "../syntax/navigation"
import { hasModifier, textOf } from "../syntax/readers"
import { AfterParameters } from "./describe-error"
import { type Finding, missing, replaceWith } from "./finding"
import { findHabit } from "./habits"

type Check = (doc: Text, node: SyntaxNode) => Finding | undefined

const mark = ({ from, to }: SyntaxNode, message: string): Finding => ({ from, to, message })

function previousItem(node: SyntaxNode): SyntaxNode | null {
  let item: SyntaxNode | null = node
  do item = codeChildBefore(node.parent!, item.from)
  while (item && (item.name === ";" || item.name === "Shebang" || item.type.isError))
  return item
}

/** A check that a header item follows only the given kinds of item. */
function comesAfter(allowed: RegExp, message: string): Check {
  return (_doc, node) => {
    const previous = previousItem(node)
    if (!previous || allowed.test(previous.name)) return undefined
    return mark(node.getChild("package") ?? node.firstChild!, message)
  }
}

const importAfterHeader = comesAfter(
  /^(FileAnnotation|(Package|Import)Declaration)$/,
  "Imports have to come before all other code",
)

/** Whether a statement follows on the same line, as a script allows: `fun f() println()`. */
function runsOn(doc: Text, node: SyntaxNode): boolean {
  const next = node.nextSibling
  return next?.name === "ExpressionStatement" && doc.lineAt(node.to).to > next.from
}

const classHeader: Check = (doc, node) =>
  node.getChild("ClassBody") || !runsOn(doc, node)
    ? undefined
    : (findHabit(doc, node.to) ?? missing(node.to, "Expected ':' or '{' after the class header"))

/** By the name of the node that each looks at. */
export const misuses = lookup<Check>({
  FileAnnotation: comesAfter(/^FileAnnotation$/, "A file annotation has to come before all other code"),
  PackageDeclaration: comesAfter(/^FileAnnotation$/, "'package' has to come before imports and all other code"),

  ImportDeclaration(doc, node) {
    const finding = importAfterHeader(doc, node),
      previous = finding && previousItem(node)
    // Gradle takes these blocks out before it compiles a script.
    if (
      previous &&
      /^(plugins|buildscript|pluginManagement)\s*\{/.test(doc.sliceString(previous.from, previous.from + 30))
    )
      return undefined
    // A lone statement among the imports is most likely half an import.
    const amongImports =
      previous?.name === "ExpressionStatement" && !importAfterHeader(doc, previous) && previousItem(previous)
    return amongImports ? mark(previous, "Expected an import") : finding
  },

  // `new Foo(1)` reads as the infix call `new.Foo(1)`.
  VariableName(doc, node) {
    const space =
      node.to - node.from === 3 && /^new( +)\p{Lu}[\w.]*[(<]/u.exec(doc.sliceString(node.from, node.from + 100))?.[1]
    if (!space) return undefined
    const fix = replaceWith({ from: node.from, to: node.to + space.length }, "", "Remove 'new'")
    return { ...mark(node, "Kotlin has no 'new': call the constructor directly"), fixes: [fix] }
  },

  // Any expression may be called on a receiver: a.(b.block)()
  MemberExpression(_doc, node) {
    if (!node.lastChild!.type.is("Expression") || node.parent!.name === "CallExpression") return undefined
    return missing((node.getChild(".") ?? node.getChild("?."))!.to, "Expected a name after the dot")
  },

  Parameter(doc, node) {
    const owner = node.parent!.parent!,
      name = node.lastChild!.type.isError ? null : node.getChild("VariableDefinition")
    const needsType =
      node.parent!.name === "ParameterList" &&
      /^(FunctionDeclaration|SecondaryConstructor|CatchClause)$/.test(owner.name)
    return needsType && name && !node.getChild(":") && !node.parent!.getChild("⚠")
      ? mark(name, `Expected a type for this parameter: '${textOf(doc, name).slice(0, 24)}: Type'`)
      : undefined
  },

  FunctionDeclaration(doc, node) {
    const parameters = node.getChild("ParameterList")
    if (!parameters || node.getChild("⚠")) return undefined
    if (!node.getChild("VariableDefinition")) return missing(parameters.from, "Expected a name for this function")
    const hasBody = node.getChild("Block") ?? node.getChild("Equals")
    if (hasBody || !runsOn(doc, node)) return undefined
    return missing(node.to, node.getChild(":") ? "Expected '{' or '=' to start the function's body" : AfterParameters)
  },

  ClassDeclaration: classHeader,
  InterfaceDeclaration: classHeader,

  ObjectDeclaration(doc, node) {
    if (hasModifier(doc, node, "companion") || node.getChild("TypeDefinition") || node.getChild("⚠"))
      return classHeader(doc, node)
    return missing(node.getChild("object")!.to, "Expected a name for this object")
  },

  // `final int a = 1` reads as an assignment to an infix call. `a ?: b += c` may be a call of `plusAssign`.
  AssignmentExpression(doc, node) {
    const target = node.firstChild!
    if (target.name !== "BinaryExpression" || !node.getChild("Equals") || target.getChild("⚠")) return undefined
    return findHabit(doc, node.from) ?? mark(target, "Only a variable, a property or an element can be assigned to")
  },

  Condition(_doc, node) {
    const sign = node.getChild("AssignmentExpression")?.getChild("Equals")
    return sign
      ? { ...mark(sign, "A condition cannot be an assignment: '==' compares"), fixes: [replaceWith(sign, "==")] }
      : undefined
  },
})
