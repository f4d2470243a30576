// The order of file annotations, `package` and imports.

import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../../syntax/kinds"
import { anyOf, child, is } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { lineAround } from "../lines"
import * as say from "../phrases"
import { error, remove } from "../../report/finding"

const isHeaderItem = anyOf("FileAnnotation", "PackageDeclaration", "ImportDeclaration")

const isNoItem = anyOf(";", "Shebang", "LineMagic", "⚠")

/** Gradle takes these blocks out before it compiles a script. */
const gradleBlocks = ["plugins", "buildscript", "pluginManagement"]

export function checkFileAnnotation(_region: Region, node: SyntaxNode): LintFinding | undefined {
  return followsOnlyAnnotations(node) ? undefined : misplaced(node, say.LateFileAnnotation)
}

export function checkPackage(_region: Region, node: SyntaxNode): LintFinding | undefined {
  return followsOnlyAnnotations(node) ? undefined : misplaced(node, say.LatePackage)
}

export function checkImport(region: Region, node: SyntaxNode): LintFinding | undefined {
  return staticImport(region, node) ?? lateImport(region, node)
}

/** This reads as an import of `static`, and a statement: import static java.lang.Math.max */
function staticImport(region: Region, { from }: SyntaxNode): LintFinding | undefined {
  const [, keyword, word] = /^(import +)(static +)\w+\./.exec(region.text(from, lineAround(region, from).to)) ?? []
  if (!word) return undefined
  const start = from + keyword.length
  const fix = remove({ from: start, to: start + word.length }, [say.Remove, "static"])
  return error("foreign-syntax", { from: start, to: start + "static".length }, say.NoStaticImport, fix)
}

function lateImport(region: Region, node: SyntaxNode): LintFinding | undefined {
  const previous = previousItem(node)
  if (!previous || isHeaderItem(previous) || isGradleBlock(region, previous)) return undefined
  // A lone statement among the imports is most likely half an import.
  const isHalfAnImport = is(previous, "ExpressionStatement") && isHeaderItem(previousItem(previous))
  return isHalfAnImport ? error("misplaced-header", previous, say.ExpectedImport) : misplaced(node, say.LateImport)
}

function misplaced(node: SyntaxNode, phrase: string): LintFinding {
  return error("misplaced-header", child(node, "package") ?? node.firstChild ?? node, phrase)
}

function followsOnlyAnnotations(node: SyntaxNode): boolean {
  const previous = previousItem(node)
  return !previous || is(previous, "FileAnnotation")
}

function previousItem(node: SyntaxNode): SyntaxNode | null {
  let item = node.prevSibling
  while (item && (isNoItem(item) || isComment(item) || item.from === item.to)) item = item.prevSibling
  return item
}

function isGradleBlock({ doc }: Region, statement: SyntaxNode): boolean {
  const call = child(statement, "CallExpression")
  const name = child(call, "VariableName")
  return !!name && !!child(call, "LambdaExpression") && gradleBlocks.includes(textOf(doc, name))
}
