// Types that are not written, and that nothing else tells.

import {
  accessorOf,
  annotatedType,
  backingFieldOf,
  blockOf,
  calledName,
  callWithCallee,
  delegateOf,
  descendants,
  type Element,
  expressionIn,
  expressionsIn,
  hasInitializer,
  headOf,
  indicesOf,
  initializerOf,
  isCompoundAssignment,
  isPlainAssignment,
  isVariable,
  memberNameOf,
  parameterListOf,
  parametersOf,
  positionalArgumentsOf,
  safeChainStart,
  supertypeElements,
  tokenOf,
  unwrap,
  wrapped,
} from "../../../ast"
import { error, type Fix, insertAt } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import {
  chosenAt,
  definitionOf,
  expectedType,
  expectsNothing,
  isNothing,
  lambdaTypeFor,
  renderKnownType,
  settle,
  typeOf,
  unconstrainedParameterOf,
  unknown,
} from "../../../semantics"
import { isInLocalScope } from "../declarations/places"
import { changeType } from "../fixes/declared-types"
import { defineKind, forNodes, type Rule } from "../kind"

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
  const open = name && unconstrainedParameterOf(call)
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
  if (!parent) return undefined
  if (isCompoundAssignment(parent)) return expressionsIn(parent).slice(1)
  if (parent.kind === "IndexExpression" && isPlainAssignment(parent.parent)) {
    return [...indicesOf(parent), ...expressionsIn(parent.parent).slice(1)]
  }
  const isAdding = addingCalls.includes(memberNameOf(parent)?.name ?? "")
  return isAdding ? positionalArgumentsOf(callWithCallee(parent)) : undefined
}

/** Takes the type arguments of an empty collection from the first thing that is put into it. */
function fromLaterUse(call: Element, name: Element, count: number): Fix | undefined {
  const variable = wrapped(call).parent
  if (!variable?.parent || !isVariable(variable)) return undefined
  const isUse = (inner: Element): boolean =>
    inner.kind === "VariableName" && chosenAt(inner)?.definition.element === variable
  const uses = descendants(variable.parent, isUse)
  const stored = uses.map(storedBy).find(values => values?.length === count)
  const types = stored?.map(value => renderKnownType(settle(typeOf(value))))
  return types?.every(Boolean) ? insertAt(name.to, `<${types.join(", ")}>`) : undefined
}

const checkLambda: Rule = lambda => {
  const parameter = parametersOf(lambda).find(each => !annotatedType(each))
  if (!parameter || lambdaTypeFor(expectedType(lambda) ?? unknown) || !expectsNothing(lambda)) return undefined
  return error(code, parameter, [say.LambdaParameter, excerpt(parameter.text)])
}

const checkVariable: Rule = variable => {
  const { nameElement } = definitionOf(variable)
  const getter = accessorOf(variable, "get")
  const hasClue = [variable, getter].some(each => tokenOf(each, ":") || hasInitializer(each) || delegateOf(each))
  if (!nameElement || hasClue || variable.has("override") || backingFieldOf(variable)) return undefined
  const body = blockOf(getter)
  if (!body) return error(code, nameElement, [say.Variable, nameElement.name])
  const returned = expressionIn(descendants(body, ({ kind }) => kind === "ReturnExpression").at(-1))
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
  const end = (parameterListOf(declaration) ?? mark).to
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
