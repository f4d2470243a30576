// Functions whose signature does not suit their modifier: infix fun f(a: Int, b: Int)

import { type Element, modifierOf, parametersOf, receiverTypeOf } from "../../../ast"
import { changeWord, removeModifier } from "../../../edits"
import type { ModifierWord } from "../../../parser/keywords"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  builtin,
  declaredType,
  definitionOf,
  fit,
  Fit,
  isOverridable,
  isScript,
  receiverType,
  renderType,
  selfType,
} from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { classAround, hasBody } from "./places"

const code = "invalid-modifier"

const say = {
  AbstractWithBody: "An abstract function gets its body from a subclass: remove the body, or make it 'open' instead",
  NoSuchOperator: "No operator is called '$1': use a name such as 'plus', 'get' or 'compareTo', or remove 'operator'",
  NeedsReceiver: "An '$1' function needs something on its left: make it a member or an extension",
  Parameters: "The operator '$1' takes another number of parameters: $2",
  Result: "The operator '$1' has to give $2",
  OwnEquals: "'==' calls only 'override fun equals(other: Any?)': write that instead",
  OpenTailrec:
    "A function that can be overridden cannot be 'tailrec', since its call may go to a subclass: remove one word",
  InfixParameters: "An 'infix' function takes exactly one parameter, which is no 'vararg'",
}

interface OperatorSignature {
  /** The least and the most parameters. */
  readonly takes: readonly [number, number]
  readonly gives?: string
}

function signatures(names: string, signature: OperatorSignature): [string, OperatorSignature][] {
  return names.split(" ").map(name => [name, signature])
}

const operators = new Map([
  ...signatures("unaryPlus unaryMinus not iterator next component", { takes: [0, 0] }),
  ...signatures("plus minus times div rem rangeTo rangeUntil", { takes: [1, 1] }),
  ...signatures("plusAssign minusAssign timesAssign divAssign remAssign", { takes: [1, 1], gives: "Unit" }),
  ...signatures("contains equals", { takes: [1, 1], gives: "Boolean" }),
  ...signatures("compareTo", { takes: [1, 1], gives: "Int" }),
  ...signatures("hasNext", { takes: [0, 0], gives: "Boolean" }),
  ...signatures("get", { takes: [1, Infinity] }),
  ...signatures("set", { takes: [2, Infinity] }),
  ...signatures("getValue provideDelegate", { takes: [2, Infinity] }),
  ...signatures("setValue", { takes: [3, Infinity] }),
  ...signatures("invoke of inc dec", { takes: [0, Infinity] }),
])

function lacksReceiver(declaration: Element): boolean {
  return !receiverTypeOf(declaration) && !classAround(declaration) && !isScript(declaration.source)
}

function whyNoOperator(declaration: Element): Message | undefined {
  const definition = definitionOf(declaration)
  const { name } = definition
  const signature = operators.get(name.replace(/^component\d+$/, "component"))
  if (!signature) return [say.NoSuchOperator, name]
  if (lacksReceiver(declaration)) return [say.NeedsReceiver, "operator"]
  if (name === "equals" && !declaration.has("override")) return say.OwnEquals
  const [least, most] = signature.takes
  const { length } = parametersOf(declaration)
  if (length < least || length > most) return [say.Parameters, name, least === most ? least : `${least}+`]
  const returnsReceiver = name === "inc" || name === "dec"
  const receiver = receiverType(declaration) ?? selfType(definition.owner ?? definition)
  const wanted = returnsReceiver ? receiver : signature.gives && builtin(signature.gives)
  return wanted && fit(declaredType(definition), wanted) === Fit.No ? [say.Result, name, renderType(wanted)] : undefined
}

function whyNotInfix(declaration: Element): Message | undefined {
  if (lacksReceiver(declaration)) return [say.NeedsReceiver, "infix"]
  const [parameter, ...others] = parametersOf(declaration)
  return parameter && !others.length && !parameter.has("vararg") ? undefined : say.InfixParameters
}

function whyNotTailrec(declaration: Element): Message | undefined {
  return isOverridable(definitionOf(declaration)) ? say.OpenTailrec : undefined
}

function checkModifier(word: ModifierWord, whyNot: (declaration: Element) => Message | undefined): Rule {
  return declaration => {
    const modifier = modifierOf(declaration, word)
    const reason = modifier && whyNot(declaration)
    return reason ? error(code, modifier, reason, removeModifier(modifier)) : undefined
  }
}

const checkAbstract: Rule = declaration => {
  const modifier = modifierOf(declaration, "abstract")
  if (!modifier || !hasBody(declaration)) return undefined
  return error(code, modifier, say.AbstractWithBody, changeWord(modifier, "open"))
}

export const invalidFunction = defineKind({
  code,
  phrases: say,
  structureRules: {
    FunctionDeclaration: [
      checkAbstract,
      checkModifier("operator", whyNoOperator),
      checkModifier("infix", whyNotInfix),
      checkModifier("tailrec", whyNotTailrec),
    ],
  },
})
