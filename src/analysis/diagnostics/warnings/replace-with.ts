// The fix that a `ReplaceWith` describes: `s.toLowerCase()` becomes `s.lowercase()`.

import { ChangeSet, Text } from "@codemirror/state"
import {
  calledName,
  callWithArgument,
  callWithCallee,
  declaredNameOf,
  descendants,
  type Element,
  explicitReceiverOf,
  expressionIn,
  initializerOf,
  isFunctionLiteral,
  isLambda,
  isShortInterpolation,
  ofKind,
  parametersOf,
  safeReceiverOf,
  siteElementOf,
  trailingLambdasOf,
  typeArgumentListOf,
  valueArgumentsOf,
  writeTo,
} from "../../../ast"
import {
  addImports,
  asReceiver,
  bindsLoosely,
  definitionsNamed,
  Effect,
  effectOf,
  isAccess,
  isUnconditional,
  needsImport,
} from "../../../edits"
import { parser } from "../../../parser"
import type { Change, Fix } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import {
  chosenAt,
  importsOf,
  isDamaged,
  membersOf,
  qualifierOf,
  soleSource,
  type Source,
  typeOf,
} from "../../../semantics"
import { readDeprecation } from "../../../ui/deprecation"

export const phrases = { Replace: "Replace with '$1'" }

/** What a use passes, in the order of evaluation, by the name that a pattern has for it. The receiver is `this`. */
type Operands = ReadonlyMap<string, Element>

/** The tree of a replacement. Its names are not resolved. */
function parsePattern(text: string, { program }: Source): Element | undefined {
  const code = `val a = ${text}`
  const { root } = soleSource({ inference: program.inference }, Text.of(code.split("\n")), parser.parse(code).topNode)
  return isDamaged(root) || root.children.length > 1 ? undefined : initializerOf(root.children[0])
}

/** Undefined unless `use` reads a property, or is a plain call with one argument for each parameter. */
function operandsOf(use: Element): Operands | undefined {
  const attempt = chosenAt(use)
  const isPlain = use.kind === "CallExpression" ? !typeArgumentListOf(use) : isAccess(use) && !writeTo(use)
  if (!attempt || attempt.invoked || !isPlain) return undefined
  const receiver = explicitReceiverOf(use)
  const operands = new Map<string, Element>(receiver && !qualifierOf(receiver) ? [["this", receiver]] : [])
  for (const { argument, parameter } of attempt.bindings) {
    if (!parameter.definition || !argument.value || parameter.isVararg) return undefined
    operands.set(parameter.definition.name, argument.value)
  }
  return attempt.bindings.length === attempt.signature.parameters.length ? operands : undefined
}

const isNameOrThis = ofKind("VariableName", "ThisExpression")

/** Whether a name in a pattern would mean something else at `use`: it needs the receiver, or a variable hides it. */
function isMisread({ name }: Element, use: Element, receiver: Element | undefined): boolean {
  if (receiver && membersOf(typeOf(receiver), name).length) return true
  return name !== "it" && definitionsNamed(name, use).some(({ kind }) => kind === "variable" || kind === "parameter")
}

/** In a lambda of the pattern, an operand's `it` or `this` would come to mean that lambda's. */
function isCaptured(placeholder: Element, operand: Element): boolean {
  return !!placeholder.closest(isFunctionLiteral) && /\b(it|this)\b/.test(operand.text)
}

/** Whether a pattern evaluates its placeholders once each, before it runs anything of its own. */
function evaluatesFirst(pattern: Element, placeholders: readonly Element[]): boolean {
  const lastStart = placeholders.at(-1)?.from ?? 0
  const callsBefore = descendants(pattern, ({ kind, to }) => kind === "CallExpression" && to <= lastStart)
  return !callsBefore.length && placeholders.every(each => isUnconditional(each, pattern))
}

/** The change of the pattern that puts an operand in the place of its name. */
function substitution(placeholder: Element, operand: Element): Change {
  const { from, to, parent } = placeholder
  const call = callWithArgument(placeholder)
  if (!call) return { from, to, insert: isShortInterpolation(parent) ? `{${operand.text}}` : asReceiver(operand) }
  const [last, previous] = [-1, -2].map(index => valueArgumentsOf(call).at(index))
  if (parent && isLambda(operand) && last === placeholder && !trailingLambdasOf(call).length) {
    return { from: previous?.to ?? parent.from, to: parent.to, insert: `${previous ? ")" : ""} ${operand.text}` }
  }
  const value = operand.kind === "ParenthesizedExpression" ? expressionIn(operand) : undefined
  return { from, to, insert: (value ?? operand).text }
}

/** The text of a pattern with the operands of a use. `member` is its first name, if that is called on the receiver. */
function fill(pattern: Element, use: Element, operands: Operands, member?: Element): string | undefined {
  const receiver = operands.get("this")
  const names = descendants(pattern, isNameOrThis).filter(name => name !== member)
  if (names.some(name => !operands.has(name.name) && isMisread(name, use, receiver))) return undefined
  // After `?.`, only a single call or access is skipped for null as the original is.
  if (safeReceiverOf(use) && (callWithCallee(member) ?? member) !== pattern) return undefined

  const placeholders = names.filter(({ name }) => operands.has(name))
  const given = placeholders.flatMap(({ name }) => operands.get(name) ?? [])
  if (placeholders.some((placeholder, index) => isCaptured(placeholder, given[index]))) return undefined
  const [before, after] = [[...operands.values()], member ? [receiver, ...given] : given]
  const keepsOrder = before.length === after.length && before.every((operand, index) => operand === after[index])
  const hasNoEffects = before.every(operand => effectOf(operand) === Effect.None)
  if (!hasNoEffects && !(keepsOrder && evaluatesFirst(pattern, placeholders))) return undefined

  const changes = placeholders.map((placeholder, index) => substitution(placeholder, given[index]))
  const { doc } = pattern.source
  const filled = ChangeSet.of(changes, doc.length).apply(doc).sliceString(pattern.from)
  const text = member ? use.source.doc.sliceString(use.from, calledName(use)?.from) + filled : filled
  return bindsLoosely(pattern) && use.parent?.is("Expression") ? `(${text})` : text
}

/** The readings of a pattern: with its first name as a member of the receiver, and as it stands. */
function fillings(pattern: Element, use: Element): string[] {
  const operands = operandsOf(use)
  if (!operands) return []
  const first = pattern.innermostAt(pattern.from)
  const mayBeMember = first.kind === "VariableName" && operands.has("this") && !operands.has(first.name)
  const members = mayBeMember ? [first, undefined] : [undefined]
  return members.flatMap(member => fill(pattern, use, operands, member) ?? [])
}

function importsFor(source: Source, paths: readonly string[]): Change[] {
  const present = importsOf(source).map(({ path, name }) => (name ? path : [...path, "*"]).join("."))
  const isMissing = (path: string): boolean => {
    const packageName = path.split(".").slice(0, -1).join(".")
    return needsImport(source, packageName) && !present.includes(path) && !present.includes(`${packageName}.*`)
  }
  return addImports(source, paths.filter(isMissing))
}

/** The ways to put the `ReplaceWith` of `declaration` in the place of a use. The first to pass its trial shows. */
export function replacementFixes(name: Element, declaration: Element): Fix[] {
  const { source } = name
  const [replacement, ...imports] = readDeprecation(declaration)?.replaceWith ?? []
  const pattern = replacement ? parsePattern(replacement, source) : undefined
  if (!pattern) return []
  const fixOf = ({ from, to }: Element, insert: string): Fix => ({
    name: [phrases.Replace, excerpt(replacement)],
    changes: [...importsFor(source, imports), { from, to, insert }],
  })
  const use = siteElementOf(name)
  const fixes = name.kind === "TypeName" ? [] : fillings(pattern, use).map(text => fixOf(use, text))
  // A bare name may be just the new name: of a class, of a function, or of a property that is assigned to.
  const isNewName =
    pattern.kind === "VariableName" && (name.kind !== "VariableName" || !isMisread(pattern, name, undefined))
  const isParameter = parametersOf(declaration).some(parameter => declaredNameOf(parameter)?.name === replacement)
  return isNewName && !isParameter ? [fixOf(name, replacement), ...fixes] : fixes
}
