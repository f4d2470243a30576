// Types that are not written, and that nothing else tells.

import { error, type Fix, insertAt } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import type { Attempt } from "../../../semantics/calls/attempts"
import { chosenAt } from "../../../semantics/calls/resolution"
import { ownerOfArguments } from "../../../semantics/calls/sites"
import { chooserOf } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { isNothing } from "../../../semantics/inference/subtyping"
import { settle } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { calledName, descendants, safeChainStart } from "../../../semantics/model/expressions"
import { annotatedType, initializerOf, isVariable, parametersOf, unwrap, wrapped } from "../../../semantics/model/parts"
import { type Definition, definitionOf } from "../../../semantics/names/definitions"
import { directSupertypes, supertypeElements } from "../../../semantics/types/hierarchy"
import { render } from "../../../semantics/types/render"
import { mentions } from "../../../semantics/types/type"
import { headOf, isInLocalScope } from "../declarations/places"
import { defineKind, type Rule } from "../kind"
import { isParameter } from "./relations"

const code = "cannot-infer"

const say = {
  TypeArgument: "Nothing here tells what $2 is for '$1': write the type in angle brackets, as in '$3'",
  LambdaParameter: "Nothing here tells the type of '$1': write it, as in '$1: Int'",
  Variable: "'$1' has no type, and no value to take one from: add either, as in '$1: Int' or '$1 = 0'",
  NothingResult: "This never gives a value, so no type can be taken from it: write the type that '$1' is meant to have",
  AnonymousResult: "An object with several supertypes has no type outside its class: write which one '$1' has",
}

const isNamedDeclaration = ofKind("VariableDeclaration", "PropertyDeclaration", "FunctionDeclaration")

/** Whether it is sure that the place of an expression says nothing about its type. */
function standsAlone(expression: Element): boolean {
  const value = wrapped(expression)
  const { parent } = value
  if (!parent) return false
  if (value.kind === "ExpressionStatement") return parent.kind === "Block" && !chooserOf(value)
  if (parent.kind === "MemberExpression" || parent.kind === "ForClause") return parent.operands[0] === value
  const owner = parent.kind === "Accessor" ? parent.parent : parent
  return !!owner && isNamedDeclaration(owner) && !annotatedType(owner) && !annotatedType(parent)
}

/** `Any` says nothing about the parts of a type: println(emptyList()) */
function isTakenAsAny(expression: Element): boolean {
  const { parent } = wrapped(expression)
  const attempt = parent?.kind === "ArgumentList" ? chosenAt(ownerOfArguments(parent)) : undefined
  const binding = attempt?.bindings.find(({ argument }) => argument.value === wrapped(expression))
  return builtinName(binding?.parameter.type) === "Any"
}

function hasClue({ signature, bindings, receiver }: Attempt, parameter: Definition): boolean {
  const given = bindings.map(binding => binding.parameter.type)
  const bounds = signature.typeParameters.flatMap(({ element }) => directSupertypes(element))
  const clues = [...given, ...bounds, ...(receiver && signature.receiver ? [signature.receiver] : [])]
  const isTiedToOther = directSupertypes(parameter.element).some(bound =>
    mentions(bound, ({ kind }) => kind === "parameter"),
  )
  return (
    isTiedToOther || clues.some(type => mentions(type, part => part.kind === "unknown" || isParameter(part, parameter)))
  )
}

const checkCall: Rule = call => {
  const name = calledName(call)
  const attempt = name && !call.child("TypeArguments") ? chosenAt(call) : undefined
  if (!name || !attempt || attempt.signature.element?.child("ContextParameters")) return undefined
  const { typeParameters } = attempt.signature
  const open = typeParameters.find(parameter => !hasClue(attempt, parameter))
  if (!open) return undefined
  const result = attempt.signature.result()
  const isInResult = mentions(result, part => part.kind === "unknown" || isParameter(part, open))
  if (isInResult && !standsAlone(call) && !(result.kind === "class" && isTakenAsAny(call))) return undefined
  const example = `${name.name}<${typeParameters.map(() => "String").join(", ")}>`
  return error(code, name, [say.TypeArgument, name.name, open.name, example], () => [
    fromLaterUse(call, name, typeParameters.length),
  ])
}

const addingCalls = ["add", "addLast", "addFirst", "push", "offer", "put", "set"]

/** The values that an access to a collection puts into it: a.add(1), a[b] = 1, a += 1 */
function storedBy(use: Element): Element[] | undefined {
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
  if (!parameter || !(standsAlone(lambda) || isTakenAsAny(lambda))) return undefined
  return error(code, parameter, [say.LambdaParameter, excerpt(parameter.text)])
}

const checkVariable: Rule = variable => {
  const { nameElement } = definitionOf(variable)
  const hasClue =
    variable.child(":") ?? variable.child("Equals") ?? variable.child("Delegate") ?? variable.child("Accessor")
  const isOverriding = variable.has("override") || !!variable.child("BackingField")
  return nameElement && !hasClue && !isOverriding
    ? error(code, nameElement, [say.Variable, nameElement.name])
    : undefined
}

const checkResult: Rule = declaration => {
  const value = initializerOf(declaration)
  const inner = value && unwrap(value)
  if (!inner || annotatedType(declaration)) return undefined
  const mark = headOf(declaration)
  if (inner.kind === "ObjectExpression") {
    const isApproximated = !declaration.has("private") && !isInLocalScope(declaration)
    return isApproximated && supertypeElements(inner).length > 1
      ? error(code, mark, [say.AnonymousResult, mark.name])
      : undefined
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
    LambdaExpression: checkLambda,
    VariableDeclaration: checkVariable,
    PropertyDeclaration: [checkVariable, checkResult],
    FunctionDeclaration: checkResult,
  },
})
