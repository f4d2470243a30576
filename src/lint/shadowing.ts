// Whether the file declares or imports a name itself. In doubt the answer is yes, so that nothing false is reported.

import type { SyntaxNode } from "@lezer/common"
import { weaklyCached } from "../ast"
import {
  type Definition,
  importsOf,
  inheritedMembers,
  plainInference,
  type ScopeOrReceiver,
  scopesAt,
  soleSource,
} from "../semantics"
import type { Region } from "../syntax/region"

/** Whether a declaration or import that is in scope at `node` is called `name`. */
export function isShadowed(region: Region, name: string, node: SyntaxNode): boolean {
  const scopes = scopesAt(rootOf(region).elementOf(node))
  return scopes.some(scope => declares(scope, name)) || unparsedNames(region).has(name)
}

const rootOf = weaklyCached(({ doc, top }: Region) => soleSource({ inference: plainInference }, doc, top).root)

function declares(scope: ScopeOrReceiver, name: string): boolean {
  if (scope.kind !== "receiver") return !scope.find(name).every(isBuiltIn)
  const type = scope.type()
  return !!type && inheritedMembers(type, name).length > 0
}

/** An import does not change a built-in name: import kotlin.Byte */
function isBuiltIn({ element, name }: Definition): boolean {
  return importsOf(element.source).some(item => item.element === element && item.path.join(".") === `kotlin.${name}`)
}

const unparsedNames = weaklyCached((region: Region): ReadonlySet<string> => {
  const { doc, top } = region
  const rest = top.to < doc.length ? region.text(doc.lineAt(top.to).from) : ""
  const declarations = rest.matchAll(/\b(?:class|interface|object|typealias)\s+(\w+)/g)
  return new Set(Array.from(declarations, ([, name]) => name))
})
