// val ¦area = width * height
// println(area + 1)
//
// println(width * height + 1)

import {
  callWithCallee,
  declaredNameOf,
  type Element,
  initializerOf,
  interpolationsOf,
  isAnnotated,
  isFunctionLiteral,
  statementsOf,
  valOrVarOf,
  writeTo,
} from "../../ast"
import {
  commute,
  Effect,
  effectOf,
  evaluatedBefore,
  isEvaluatedOnce,
  isPlainValue,
  isRepeated,
  removeItem,
  replaceExpression,
  type Rewrite,
  usesIn,
  variablesIn,
} from "../../edits"
import {
  declaredType,
  type Definition,
  definitionOf,
  Fit,
  mayRunLater,
  occurrenceAt,
  renderKnownType,
} from "../../semantics"
import type { Action, Place, Proposal } from "./action"
import { comparesIdentity, proposalOf, rewriteAt, withoutParentheses } from "./rewriting"

const phrases = { InlineVariable: "Inline '$1'" }

/** The local variable whose keyword or name is at the place, or whose declaration is selected. */
function variableAt({ element }: Place): Definition | undefined {
  const declaration = valOrVarOf(element.parent) === element ? element.parent : element
  const isName = element.kind === "VariableName" || element.kind === "VariableDefinition"
  const named = isName ? occurrenceAt(element.source, element.from)?.definition?.element : declaration
  return named?.kind === "VariableDeclaration" && declaredNameOf(named) ? definitionOf(named) : undefined
}

function canEvaluateAt(uses: readonly Element[], value: Element, declaration: Element, block: Element): boolean {
  const effect = effectOf(value)
  const isDeferred = uses.some(use => mayRunLater(use, declaration) !== Fit.No)
  if (isDeferred && (effect > Effect.None || variablesIn(value).length)) return false
  const between = uses.flatMap(use => evaluatedBefore(use, declaration)).filter(code => code !== declaration)
  if (!between.every(code => commute(code, value))) return false
  if (effect === Effect.None) return true
  if (effect <= Effect.Reads && isPlainValue(declaredType(definitionOf(declaration)))) return true
  const [use, ...others] = uses
  if (others.length || isRepeated(use, declaration)) return false
  return effect <= Effect.Reads || isEvaluatedOnce(use, block.childAt(use.from) ?? block)
}

/** Whether a string's text can go into another's as it is: "Hello, $name" becomes "Hello, Ada" */
function canMerge(value: Element, use: Element): boolean {
  const interpolation = use.parent?.kind === "Interpolation" ? use.parent : undefined
  const host = interpolation?.parent
  if (!interpolation || host?.kind !== "StringLiteral" || value.kind !== "StringLiteral") return false
  const followsTemplate = interpolationsOf(host).some(({ to }) => to === interpolation.from)
  const followsDollar = use.source.doc.sliceString(interpolation.from - 1, interpolation.from) === "$"
  return !value.text.includes("$") && value.text.length > 2 && !followsTemplate && !followsDollar
}

function substitute(rewrite: Rewrite, use: Element, value: Element): void {
  if (use.parent && canMerge(value, use)) rewrite.replace(use.parent, value.text.slice(1, -1))
  else replaceExpression(rewrite, use, value)
}

function propose(place: Place): Proposal | undefined {
  const variable = variableAt(place)
  const declaration = variable?.element
  const block = declaration?.parent
  const initializer = initializerOf(declaration)
  if (!variable || !declaration || !block || !initializer || !statementsOf(block).includes(declaration))
    return undefined
  const value = withoutParentheses(initializer)
  // The condition of `do { } while (a)` sees the variables of the body.
  const uses = usesIn(block.parent?.kind === "DoWhileStatement" ? block.parent : block, variable)
  const cannotTakeValue = (use: Element): boolean =>
    !block.contains(use) || !!writeTo(use) || (!!callWithCallee(use) && isFunctionLiteral(value))
  if (!uses.length || uses.some(cannotTakeValue) || isAnnotated(declaration)) return undefined
  if (!renderKnownType(declaredType(variable)) || comparesIdentity(block)) return undefined
  if (!canEvaluateAt(uses, value, declaration, block)) return undefined

  const rewrite = rewriteAt(place).add([removeItem(declaration)])
  for (const use of uses) substitute(rewrite, use, value)
  return proposalOf([phrases.InlineVariable, variable.name], rewrite)
}

export const inlineVariable: Action = { id: "inline-variable", phrases, propose }
