// Whether the file gives a name a meaning of its own. In doubt it does, which keeps the checks quiet.

import { NodeWeakMap, type SyntaxNode } from "@lezer/common"
import { isClassBody, isClassDeclaration } from "../syntax/kinds"
import { closest } from "../syntax/navigation"
import { anyOf, child, children, is } from "../syntax/nodes"
import { nameOf, textOf } from "../syntax/readers"
import type { Region } from "../syntax/region"

/** Whether a declaration or import that is in scope at `node` is called `name`. */
export function isShadowed(region: Region, name: string, node: SyntaxNode): boolean {
  return closest(node.parent, scope => namesIn(region, scope).has(name)) !== null
}

const isDefinition = anyOf("TypeDefinition", "VariableDefinition")

/** Nodes whose definitions are seen from outside them. */
const passesNamesOn = anyOf(
  "TypeAliasDeclaration",
  "PropertyDeclaration",
  "VariableDeclaration",
  "TypeParameters",
  "TypeParameter",
  "PrimaryConstructor",
  "ParameterList",
  "ContextParameters",
  "LambdaParameters",
  "Parameter",
  "Destructuring",
  "DestructuringEntry",
  "ForClause",
  "WhenSubject",
  "EnumEntry",
  "CompanionBlock",
)

const cache = new NodeWeakMap<ReadonlySet<string>>()

function namesIn(region: Region, scope: SyntaxNode): ReadonlySet<string> {
  const known = cache.get(scope)
  if (known) return known
  const names = new Set(scope.type.isTop ? unparsedNames(region) : [])
  gather(region, scope, names)
  cache.set(scope, names)
  return names
}

function gather(region: Region, parent: SyntaxNode, names: Set<string>): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isDefinition(node)) names.add(nameOf(region.doc, node))
    else if (is(node, "ImportDeclaration")) names.add(importedName(region, node))
    // The members of any class count, since they may be inherited or a companion's.
    else if (passesNamesOn(node) || isClassDeclaration(node) || isClassBody(node)) gather(region, node, names)
  }
}

/** Empty for a built-in name, which an import does not change: import kotlin.Byte */
function importedName({ doc }: Region, declaration: SyntaxNode): string {
  const alias = child(child(declaration, "ImportAlias"), "VariableDefinition")
  if (alias) return nameOf(doc, alias)
  const paths = children(declaration, "PackagePath")
  const parts = paths.flatMap(path => textOf(doc, path).replaceAll("`", "").split("."))
  const name = parts.pop() ?? ""
  return parts.join(".") === "kotlin" ? "" : name
}

function unparsedNames(region: Region): string[] {
  const rest = region.text(region.doc.lineAt(region.top.to).from)
  const declarations = rest.matchAll(/\b(?:class|interface|object|typealias)\s+(\w+)/g)
  return Array.from(declarations, ([, name]) => name)
}
