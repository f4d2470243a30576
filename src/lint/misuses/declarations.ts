// Declarations that lack a part which only some places can do without.

import type { SyntaxNode } from "@lezer/common"
import { anyOf, child, is } from "../../syntax/nodes"
import { hasModifier, textOf } from "../../syntax/readers"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { findHabit } from "../habits"
import * as say from "../phrases"
import { error, missing } from "../../report/finding"
import { excerpt } from "../../report/message"

const needsParameterTypes = anyOf("FunctionDeclaration", "SecondaryConstructor", "CatchClause")

export function checkClassHeader(region: Region, node: SyntaxNode): LintFinding | undefined {
  if (child(node, "ClassBody") || !runsOn(region, node)) return undefined
  return findHabit(region, node.to) ?? missing("missing-syntax", node.to, say.AfterClassHeader)
}

export function checkObject(region: Region, node: SyntaxNode): LintFinding | undefined {
  const keyword = child(node, "object")
  const needsName = !hasModifier(region.doc, node, "companion") && !child(node, "⚠")
  if (keyword && needsName && !child(node, "TypeDefinition")) {
    return missing("missing-syntax", keyword.to, say.ObjectName)
  }
  return checkClassHeader(region, node)
}

export function checkFunction(region: Region, node: SyntaxNode): LintFinding | undefined {
  const parameters = child(node, "ParameterList")
  if (!parameters || child(node, "⚠")) return undefined
  if (!child(node, "VariableDefinition")) return missing("missing-syntax", parameters.from, say.FunctionName)
  const hasBody = child(node, "Block") ?? child(node, "Equals")
  if (hasBody || !runsOn(region, node)) return undefined
  return missing("missing-syntax", node.to, child(node, ":") ? say.FunctionBody : say.AfterParameters)
}

export function checkParameter({ doc }: Region, node: SyntaxNode): LintFinding | undefined {
  const list = node.parent
  if (child(node, ":") || !is(list, "ParameterList") || !needsParameterTypes(list?.parent)) return undefined
  const name = child(node, "VariableDefinition")
  const isBroken = node.lastChild?.type.isError || child(list, "⚠")
  if (!name || isBroken) return undefined
  return error("missing-syntax", name, [say.ParameterType, excerpt(textOf(doc, name))])
}

/** Whether a statement follows on the same line, as a script allows: `fun f() println()`. */
function runsOn({ doc }: Region, node: SyntaxNode): boolean {
  const next = node.nextSibling
  return !!next && is(next, "ExpressionStatement") && doc.lineAt(node.to).to > next.from
}
