// Functions, lambdas and their parameters.

import { initializerOf, valOrVarOf } from "./declarations"
import { ofKind, type Part, type Parts, type Test } from "./element"

/** What a `return` without a label leaves. */
export const isFunctionLike = /* @__PURE__ */ ofKind(
  "FunctionDeclaration",
  "AnonymousFunction",
  "Accessor",
  "SecondaryConstructor",
)

export const isLambda = /* @__PURE__ */ ofKind("LambdaExpression")
export const isFunctionLiteral = /* @__PURE__ */ ofKind("LambdaExpression", "AnonymousFunction")
/** Whether a lambda lists its parameters, even none: `{ -> a }` */
export const hasArrow: Test = lambda => !!lambda?.child("->")

/** The block of a function, an accessor, a constructor, an `init`, a loop, a `try`, a `catch` or a `finally`. */
export const blockOf: Part = owner => owner?.child("Block")
/** A function's block, or its expression body. */
export const functionBodyOf: Part = owner => blockOf(owner) ?? initializerOf(owner)
/** The `contract [...]` after a signature. */
export const contractClauseOf: Part = declaration => declaration?.child("Contract")

/** The list of a function, a constructor, an accessor, a `catch` or a lambda. A class has it in its constructor. */
export const parameterListOf: Part = owner => owner?.child("ParameterList") ?? owner?.child("LambdaParameters")
/** The parameters in a list of them. */
export const parametersIn: Parts = list => list?.all("Parameter") ?? []
/** The parameters of a function, a lambda, a catch clause or a class's primary constructor. */
export const parametersOf: Parts = owner => parametersIn(parameterListOf(owner?.child("PrimaryConstructor") ?? owner))
export const contextListOf: Part = owner => owner?.child("ContextParameters")
export const contextParametersOf: Parts = owner => parametersIn(contextListOf(owner))

/** The function, constructor, lambda or class that lists a parameter or a type parameter. */
export const parameterOwnerOf: Part = parameter => parameter?.parent?.parent ?? undefined

/** Whether a constructor's parameter also declares a property. */
export const declaresProperty: Test = parameter =>
  parameterOwnerOf(parameter)?.kind === "PrimaryConstructor" && !!valOrVarOf(parameter)
