// Signatures of functions, constructors and values of a function type.

import { cached, classBodyOf, type Element, parametersOf, primaryConstructorOf, typeParametersOf } from "../../ast"
import { isFullyKnown } from "../inference/certainty"
import { builtin } from "../library/library"
import { itemsInRole } from "../names/declarations"
import { type Definition, definitionOf, isFromLibrary } from "../names/definitions"
import { isMarkedHidden } from "../names/deprecation"
import { membersOf } from "../names/members"
import { isAbstract, overriddenBy } from "../names/overrides"
import { hasDefaultValue } from "../project/counterparts"
import { isUnderPlugin } from "../project/plugins"
import { isJava, withNullabilityOf } from "../types/platform"
import { altered, argumentsOf, type ClassType, type FunctionType, selfType, substitute, type Type } from "../types/type"
import { declaredType, expandAlias, parameterType, receiverType } from "../types/written"
import { unknown } from "../unsure"

export interface Parameter {
  /** A function type's parameters have none. */
  readonly definition?: Definition
  /** For a `vararg`, the type of one argument. */
  readonly type: Type
  readonly hasDefault?: boolean
  readonly isVararg?: boolean
}

export interface Signature {
  /** The declaration of the function or the constructor, where there is one. */
  readonly element?: Element
  readonly typeParameters: readonly Definition[]
  /** What an extension extends. */
  readonly receiver?: Type
  readonly parameters: readonly Parameter[]
  readonly isSuspend?: boolean
  /** Whether its arguments cannot be named, as those of a Java method. */
  readonly isPositional?: boolean
  /** The result type. It is a function because inferring it may mean reading a whole body. */
  readonly result: () => Type
}

/** A signature that has no parameters and no type parameters unless they are given. */
export function makeSignature(parts: Partial<Signature> & Pick<Signature, "result">): Signature {
  const { element, typeParameters = [], receiver, parameters = [], isSuspend, isPositional, result } = parts
  return { element, typeParameters, receiver, parameters, isSuspend, isPositional, result }
}

function parametersIn(element: Element): Parameter[] {
  return parametersOf(element).map(parameter => ({
    definition: definitionOf(parameter),
    type: parameterType(parameter),
    hasDefault: hasDefaultValue(parameter),
    isVararg: parameter.has("vararg"),
  }))
}

/** An override has the default values of what it overrides. */
function withInheritedDefaults(definition: Definition, parameters: Parameter[]): Parameter[] {
  const { element, owner } = definition
  // A compiled member does not say whether it overrides.
  if (!owner || !parameters.length || !(element.has("override") || isFromLibrary(definition))) return parameters
  const bases = overriddenBy(definition).map(base => parametersOf(base.element))
  const mayHaveAny = element.has("override") && !bases.length && !isFullyKnown(selfType(owner))
  const inheritsDefault = (index: number): boolean => mayHaveAny || bases.some(base => hasDefaultValue(base[index]))
  return parameters.map((each, index) => ({ ...each, hasDefault: each.hasDefault || inheritsDefault(index) }))
}

function generatedParameters({ name, element }: Definition): Parameter[] {
  if (name === "copy") return parametersIn(element).map(parameter => ({ ...parameter, hasDefault: true }))
  return name === "valueOf" ? [{ type: builtin("String") }] : []
}

/** The signature of a function, or of a property or variable as if it were one. */
export const signatureOf = cached((definition: Definition): Signature => {
  const { element, kind, isGenerated } = definition
  const result = (): Type => declaredType(definition)
  if (isGenerated) return makeSignature({ parameters: generatedParameters(definition), result })
  if (kind !== "function" && kind !== "property") return makeSignature({ result })
  const signature = makeSignature({
    element,
    typeParameters: typeParametersOf(element).map(definitionOf),
    receiver: receiverType(element),
    parameters: withInheritedDefaults(definition, parametersIn(element)),
    isSuspend: element.has("suspend"),
    result,
  })
  return isJava(element) ? asSeenFromKotlin(definition, signature) : signature
})

/** A Java method that overrides a Kotlin one takes its nullability, parameter names and defaults from it. */
function asSeenFromKotlin(method: Definition, signature: Signature): Signature {
  const overridden = overriddenBy(method.accessors?.getter ?? method).find(({ element }) => !isJava(element))
  if (!overridden) return makeSignature({ ...signature, isPositional: true })
  const base = signatureOf(overridden)
  const parameters = base.parameters.map((parameter, index) => {
    return { ...parameter, type: withNullabilityOf(parameter.type, signature.parameters[index].type) }
  })
  return makeSignature({ ...signature, parameters, result: () => withNullabilityOf(base.result(), signature.result()) })
}

export function signatureOfType({ parameters, result, suspend }: FunctionType): Signature {
  return makeSignature({ parameters: parameters.map(type => ({ type })), isSuspend: suspend, result: () => result })
}

const isFunInterface = ({ element }: Definition): boolean =>
  element.children.some(part => part.to - part.from === 3 && part.text === "fun")

/** Whether a lambda can stand for the type, though the method is in a supertype that is not at hand. */
export function hasUnknownSingleMethod(type: Type): boolean {
  if (type.kind !== "class" || type.definition.kind !== "interface") return false
  return isFunInterface(type.definition) && !singleMethodName(type.definition) && !isFullyKnown(type)
}

const singleMethodName = cached((definition: Definition): string => {
  if (!isFunInterface(definition)) return ""
  // A redeclared member of `Any` does not count as the abstract method: Comparator.equals
  const needsImplementation = (member: Definition): boolean =>
    isAbstract(member) && !overriddenBy(member).some(({ owner }) => owner?.name === "Any")
  return membersOf(selfType(definition)).find(member => needsImplementation(member.definition))?.definition.name ?? ""
})

/** The function type that a lambda must have to stand for a `fun interface`. */
export function singleMethodOf(type: Type): FunctionType | undefined {
  if (type.kind !== "class" || type.definition.kind !== "interface") return undefined
  const name = singleMethodName(type.definition)
  const method = name && membersOf(type, name).find(({ definition }) => isAbstract(definition))
  if (!method) return undefined
  const signature = signatureOf(method.definition)
  const { receiver, parameters, isSuspend } = signature
  const inputs = [...(receiver ? [receiver] : []), ...parameters.map(parameter => parameter.type)]
  const inOwner = (part: Type): Type => altered(substitute(part, argumentsOf(method.owner)), { variance: undefined })
  const result = inOwner(signature.result())
  const mayHaveReceiver = !receiver && isUnderPlugin("samWithReceiver", type.definition)
  return {
    kind: "function",
    parameters: inputs.map(inOwner),
    result,
    hasReceiver: !!receiver,
    mayHaveReceiver,
    suspend: isSuspend,
  }
}

function constructorsOfClass(type: ClassType): Signature[] {
  const { element, kind } = type.definition
  const typeParameters = typeParametersOf(element).map(definitionOf)
  const result = (): Type => type
  if (kind === "interface") {
    const method = hasUnknownSingleMethod(type) ? unknown : singleMethodOf(type)
    return method ? [makeSignature({ typeParameters, parameters: [{ type: method }], result })] : []
  }
  if (kind === "object") return []
  const secondary = itemsInRole(classBodyOf(element), ".constructor")
  const primary = primaryConstructorOf(element)
  const declared = primary ? [primary, ...secondary] : secondary
  const isPositional = isJava(element) && !element.has("annotation")
  if (!declared.length && !isPositional) return [makeSignature({ typeParameters, result })]
  const usable = declared.filter(each => !isMarkedHidden(each))
  return usable.map(each =>
    makeSignature({ element: each, typeParameters, parameters: parametersIn(each), isPositional, result }),
  )
}

/** The constructors of a class, or of the class behind an alias. */
export const constructorsOf = cached((definition: Definition): Signature[] => {
  if (definition.kind === "typeParameter") return []
  if (definition.kind !== "typeAlias") return constructorsOfClass(selfType(definition))
  const expanded = expandAlias(selfType(definition))
  if (expanded.kind !== "class") return []
  return constructorsOf(expanded.definition).map(signature =>
    makeSignature({
      ...signature,
      typeParameters: typeParametersOf(definition.element).map(definitionOf),
      parameters: signature.parameters.map(each => ({ ...each, type: substitute(each.type, argumentsOf(expanded)) })),
      result: () => expanded,
    }),
  )
})

export const unknownSignature = makeSignature({
  parameters: [{ type: unknown, isVararg: true }],
  result: () => unknown,
})

/** The function type that a lambda must have to be of type `expected`. */
export function lambdaTypeFor(expected: Type): FunctionType | undefined {
  const type = expected.kind === "variable" ? (expected.variable.fixed ?? expected) : expected
  return type.kind === "function" ? type : singleMethodOf(type)
}
