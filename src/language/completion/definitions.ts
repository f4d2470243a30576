// Reads the names that a piece of the tree defines.

import type { Completion } from "@codemirror/autocomplete"
import type { Text } from "@codemirror/state"
import { IterMode, type SyntaxNode, type Tree, type TreeCursor } from "@lezer/common"
import { hasModifier, nameOf, textOf } from "../../syntax/readers"
import { simpleTypeName, type TypeHint, typeHint } from "./type-hints"

/** Holds no positions, so that it stays right when its subtree moves. */
export interface Definition extends Completion {
  /** The type of a variable, or of what a function returns. */
  readonly hint?: TypeHint
  /** The type that an extension extends. */
  readonly receiver?: string
  /** Only for a class, interface or object. */
  readonly shape?: ClassShape
}

export interface ClassShape {
  readonly supertypes: readonly string[]
  readonly members: readonly Definition[]
  /** What is reached through the class's name: nested classes, enum entries and the companion's members. */
  readonly statics: readonly Definition[]
}

const MaxDetailLength = 80

const cache = new WeakMap<Tree, readonly Definition[]>()

/** What the statements or members of `list` define, as far as they end by `end`. */
export function definitionsIn(doc: Text, list: SyntaxNode, end = Infinity): Definition[] {
  const found: Definition[] = []
  // Lezer groups the items of a long list under anonymous nodes, most of which survive an edit.
  const gatherChildren = (cursor: TreeCursor, into: Definition[]): void => {
    if (!cursor.firstChild()) return
    do {
      if (cursor.from >= end) break
      const { tree } = cursor
      if (cursor.to > end) {
        if (cursor.type.isAnonymous) gatherChildren(cursor, into)
      } else if (!tree) {
        into.push(...declared(doc, cursor.node))
      } else {
        let definitions = cache.get(tree)
        if (!definitions) {
          const gathered = cursor.type.isAnonymous ? [] : declared(doc, cursor.node)
          if (cursor.type.isAnonymous) gatherChildren(cursor, gathered)
          cache.set(tree, (definitions = gathered))
        }
        for (const definition of definitions) into.push(definition)
      }
    } while (cursor.nextSibling())
    cursor.parent()
  }
  gatherChildren(list.cursor(IterMode.IncludeAnonymous), found)
  return found
}

/** What one declaration, parameter or binding defines. */
export function declared(doc: Text, node: SyntaxNode): Definition[] {
  switch (node.name) {
    case "VariableDeclaration":
    case "ForClause":
    case "DestructuringEntry":
      return variables(doc, node, "variable")
    case "Parameter":
      return variables(doc, node, isConstructorProperty(node) ? "property" : "variable")
    case "PropertyDeclaration":
      return variables(doc, node, "property")
    case "EnumEntry":
      return define(doc, node.getChild("VariableDefinition"), {
        type: "constant",
        hint: className(doc, node.parent!.parent!),
      })
    case "FunctionDeclaration":
      return functionDefinition(doc, node)
    case "ClassDeclaration":
    case "InterfaceDeclaration":
    case "EnumDeclaration":
    case "ObjectDeclaration":
    case "CompanionBlock":
      return classDefinition(doc, node)
    case "TypeAliasDeclaration":
    case "TypeParameter": {
      const type = node.getChild("Type"),
        sign = node.name === "TypeParameter" ? ": " : " = "
      return define(doc, node.getChild("TypeDefinition"), {
        type: "type",
        detail: type ? brief(sign + textOf(doc, type)) : undefined,
      })
    }
    case "ImportDeclaration":
      return importDefinition(doc, node)
    default:
      return []
  }
}

function isConstructorProperty(parameter: SyntaxNode): boolean {
  return !!(parameter.getChild("val") ?? parameter.getChild("var"))
}

export function parametersOf(doc: Text, node: SyntaxNode | null): Definition[] {
  const list = node?.getChild("ParameterList") ?? node?.getChild("LambdaParameters")
  return list ? definitionsIn(doc, list) : []
}

/** The receiver of an extension: the type that comes before its name. */
export function receiverOf(doc: Text, node: SyntaxNode): string | undefined {
  const type = node.getChild("Type")
  return type?.nextSibling?.name === "." ? simpleTypeName(doc, type) : undefined
}

function define(doc: Text, name: SyntaxNode | null, rest: Omit<Definition, "label">): Definition[] {
  const label = name && nameOf(doc, name)
  if (!label || label === "_") return []
  return [
    { label, apply: doc.sliceString(name.from, name.from + 1) === "`" ? `\`${label}\`` : undefined, boost: 1, ...rest },
  ]
}

function brief(text: string): string {
  const line = text.replace(/\s+/g, " ").replace(/\( /g, "(").replace(/,? \)/g, ")")
  return line.length > MaxDetailLength ? line.slice(0, MaxDetailLength - 1) + "…" : line
}

function variables(doc: Text, node: SyntaxNode, kind: string): Definition[] {
  const destructuring = node.getChild("Destructuring")
  if (destructuring) return definitionsIn(doc, destructuring)
  const type = node.getChild("Type", ":")
  const hint = hasModifier(doc, node, "vararg")
    ? "Array"
    : type
      ? simpleTypeName(doc, type)
      : typeHint(doc, node.getChild("Expression", "Equals"))
  const detail = type ? brief(`: ${textOf(doc, type)}`) : typeof hint === "string" ? `: ${hint}` : undefined
  return define(doc, node.getChild("VariableDefinition"), { type: kind, detail, hint, receiver: receiverOf(doc, node) })
}

function functionDefinition(doc: Text, node: SyntaxNode): Definition[] {
  const parameters = node.getChild("ParameterList"),
    result = node.getChild("Type", ":")
  return define(doc, node.getChild("VariableDefinition"), {
    type: /Body$/.test(node.parent?.name ?? "") ? "method" : "function",
    detail: parameters ? brief(doc.sliceString(parameters.from, (result ?? parameters).to)) : undefined,
    hint: result ? simpleTypeName(doc, result) : typeHint(doc, node.getChild("Expression", "Equals")),
    receiver: receiverOf(doc, node),
  })
}

function className(doc: Text, node: SyntaxNode): string | undefined {
  const name = node.getChild("TypeDefinition")
  return name ? nameOf(doc, name) : undefined
}

const Companion = "Companion"

function classDefinition(doc: Text, node: SyntaxNode): Definition[] {
  const shape = shapeOf(doc, node),
    parameters = node.getChild("PrimaryConstructor")?.getChild("ParameterList")
  const type = node.name === "InterfaceDeclaration" ? "interface" : node.name === "EnumDeclaration" ? "enum" : "class"
  const named = define(doc, node.getChild("TypeDefinition"), {
    type,
    shape,
    detail: parameters ? brief(textOf(doc, parameters)) : undefined,
  })
  const isCompanion = node.name === "CompanionBlock" || hasModifier(doc, node, "companion")
  return isCompanion ? [...named, { label: Companion, type, shape }] : named
}

export function shapeOf(doc: Text, node: SyntaxNode): ClassShape {
  const body = node.getChild("ClassBody") ?? node.getChild("EnumBody")
  const isObject = node.name === "ObjectDeclaration" || node.name === "CompanionBlock"
  const members = parametersOf(doc, node.getChild("PrimaryConstructor")).filter(({ type }) => type === "property")
  let statics: Definition[] = []
  for (const definition of body ? definitionsIn(doc, body) : []) {
    if (definition.label === Companion && definition.shape) statics = statics.concat(definition.shape.statics)
    else if (definition.shape || definition.type === "constant" || definition.type === "type") statics.push(definition)
    else members.push(definition)
  }
  const supertypes: string[] = []
  for (let child = node.getChild("Supertypes")?.firstChild; child; child = child.nextSibling) {
    const name = simpleTypeName(doc, child.type.is("Type") ? child : child.getChild("Type"))
    if (name) supertypes.push(name)
  }
  return { supertypes, members, statics: isObject ? statics.concat(members) : statics }
}

function importDefinition(doc: Text, node: SyntaxNode): Definition[] {
  const path = node
    .getChildren("PackagePath")
    .map(part => nameOf(doc, part))
    .join(".")
  if (!path || node.getChild("Star")) return []
  const alias = node.getChild("ImportAlias")?.getChild("VariableDefinition")
  const label = alias ? nameOf(doc, alias) : path.slice(path.lastIndexOf(".") + 1)
  // An import does not say what it names, so go by the naming conventions.
  const type = /^\p{Lu}[\p{Lu}\d]*_/u.test(label) ? "constant" : /^\p{Lu}/u.test(label) ? "class" : "function"
  return [{ label, type, detail: ` (${path})` }]
}
