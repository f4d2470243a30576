// Types that are not written, and that nothing else tells.

import { error, type Fix, insertAt } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { chosenAt } from "../../../semantics/calls/resolution"
import { typeOf } from "../../../semantics/inference/expressions"
import { isNothing } from "../../../semantics/inference/subtyping"
import { settle } from "../../../semantics/inference/variables"
import type { Element } from "../../../semantics/model/element"
import { calledName, descendants, safeChainStart } from "../../../semantics/model/expressions"
import {
  accessorOf,
  annotatedType,
  initializerOf,
  isVariable,
  parametersOf,
  unwrap,
  wrapped,
} from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import { supertypeElements } from "../../../semantics/types/hierarchy"
import { render } from "../../../semantics/types/render"
import { headOf, isInLocalScope } from "../declarations/places"
import { changeType } from "../fixes/declared-types"
import { defineKind, forNodes, type Rule } from "../kind"
import { expectsNothing, untoldParameterOf } from "./clues"

const code = "cannot-infer"

const say = {
  TypeArgument: "Nothing here tells what $2 is for '$1': write the type in angle brackets, as in '$3'",
  LambdaParameter: "Nothing here tells the type of '$1': write it, as in '$1: Int'",
  Variable: "'$1' has no type, and no value to take one from: add either, as in '$1: Int' or '$1 = 0'",
  BlockGetter: "A getter in braces does not tell the type of '$1': write it after the name, as in '$1: Int'",
  NothingResult: "This never gives a value, so no type can be taken from it: write the type that '$1' is meant to have",
  AnonymousResult: "An object with several supertypes has no type outside its class: write which one '$1' has",
}

const checkCall: Rule = call => {
  const name = calledName(call)
  const open = name && untoldParameterOf(call)
  if (!open) return undefined
  const typeParameters = chosenAt(call)?.signature.typeParameters ?? []
  const example = `${name.name}<${typeParameters.map(() => "String").join(", ")}>`
  return error(code, name, [say.TypeArgument, name.name, open.name, example], () => [
    fromLaterUse(call, name, typeParameters.length),
  ])
}

const addingCalls = ["add", "addLast", "addFirst", "push", "offer", "put", "set"]

/** The values that an access to a collection puts into it: a.add(1), a[b] = 1, a += 1 */
function storedBy(use: Element): readonly Element[] | undefined {
  const { parent } = use
  const outer = parent?.parent
  if (parent?.child("AssignOp")) return parent.operands.slice(1)
  if (parent?.kind === "IndexExpression" && outer?.child("Equals"))
    return [...parent.operands.slice(1), outer.operands[1]]
  const isAdding = addingCalls.includes(parent?.child("PropertyName")?.name ?? "")
  return isAdding ? outer?.child("ArgumentList")?.operands : undefined
}

/** Takes the type arguments of an empty collection from the first thing that is put into it. */
function fromLaterUse(call: Element, name: Element, count: number): Fix | undefined {
  const variable = wrapped(call).parent
  if (!variable?.parent || !isVariable(variable)) return undefined
  const uses = descendants(
    variable.parent,
    inner => inner.kind === "VariableName" && inner.name === definitionOf(variable).name,
  )
  const stored = uses.map(storedBy).find(values => values?.length === count)
  const types = stored?.map(value => render(settle(typeOf(value))))
  return types?.every(Boolean) ? insertAt(name.to, `<${types.join(", ")}>`) : undefined
}

const checkLambda: Rule = lambda => {
  const parameter = parametersOf(lambda).find(each => !annotatedType(each))
  if (!parameter || !expectsNothing(lambda)) return undefined
  return error(code, parameter, [say.LambdaParameter, excerpt(parameter.text)])
}

const checkVariable: Rule = variable => {
  const { nameElement } = definitionOf(variable)
  const getter = accessorOf(variable, "get")
  const hasClue = [variable, getter].some(each => each?.child(":") ?? each?.child("Equals") ?? each?.child("Delegate"))
  if (!nameElement || hasClue || variable.has("override") || variable.child("BackingField")) return undefined
  const body = getter?.child("Block")
  if (!body) return error(code, nameElement, [say.Variable, nameElement.name])
  const returned = descendants(body, ({ kind }) => kind === "ReturnExpression")
    .at(-1)
    ?.operands.at(0)
  return error(code, nameElement, [say.BlockGetter, nameElement.name], () => [
    returned && changeType(variable, typeOf(returned)),
  ])
}

const checkResult: Rule = declaration => {
  const value = initializerOf(declaration)
  const inner = value && unwrap(value)
  if (!inner || annotatedType(declaration)) return undefined
  const mark = headOf(declaration)
  if (inner.kind === "ObjectExpression") {
    const isApproximated = !declaration.has("private") && !isInLocalScope(declaration)
    if (!isApproximated || supertypeElements(inner).length < 2) return undefined
    return error(code, mark, [say.AnonymousResult, mark.name])
  }
  if (declaration.has("override") || (inner.kind !== "ThrowExpression" && inner.kind !== "CallExpression"))
    return undefined
  const type = inner.kind === "CallExpression" ? chosenAt(inner)?.signature.result() : typeOf(inner)
  if (!type || !isNothing(type) || type.nullable || safeChainStart(inner)) return undefined
  const end = (declaration.child("ParameterList") ?? mark).to
  return error(code, mark, [say.NothingResult, mark.name], insertAt(end, ": Nothing"))
}

export const cannotInfer = defineKind({
  code,
  phrases: say,
  structureRules: {
    CallExpression: checkCall,
    ...forNodes(["LambdaExpression", "AnonymousFunction"], checkLambda),
    VariableDeclaration: checkVariable,
    PropertyDeclaration: [checkVariable, checkResult],
    FunctionDeclaration: checkResult,
  },
})
