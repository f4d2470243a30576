export type { Problem } from "../calls/arguments"
export { type Attempt, type Binding, bindingOf } from "../calls/attempts"
export { receiverFit, signatureOn, type Use } from "../calls/on-receiver"
export { objectOf, type Qualifier, qualifierOf } from "../calls/qualifiers"
export { chosenAt, destinationOf, resolve, resolveSite } from "../calls/resolution"
export { attemptsAt, hasUnseenCandidates, select, type Selection, selectionOf } from "../calls/selection"
export { constructorsOf, lambdaTypeFor, type Parameter, type Signature, signatureOf } from "../calls/signatures"
export { type Argument, argumentsIn, callTaking, type Site, sitesOf } from "../calls/sites"
export { type Found, lookUp, namesOfClasses } from "../calls/tower"
export { expectedParametersOf, openParametersAt, type Overload, overloadsAt } from "../calls/unfinished"
export { fullEngine } from "../inference"
export { impliedSitesOf, impliedTypeOf } from "../inference/bindings"
export {
  certainClassifierOf,
  hasUnseenStarImport,
  isFullyKnown,
  lacksOnlyJava,
  seesUnknownCode,
} from "../inference/certainty"
export { expectedType, resultExpectedOf } from "../inference/expected"
export { typeOf } from "../inference/expressions"
export { finalTypeOf } from "../inference/final"
export { decidingResultOf, requiredResultOf } from "../inference/lambda-results"
export { shapeOf } from "../inference/lambdas"
export { isMismatch } from "../inference/mismatch"
export { mayBeNull, nonNull } from "../inference/nullability"
export { arrayOf, primitives } from "../inference/primitives"
export { receiverMeantBy } from "../inference/receivers"
export { fit, isInterface, isNothing, isSameClass } from "../inference/subtyping"
export { typeParameterPassedBy, unrelatedElementType } from "../inference/type-arguments"
export { expectsNothing, unconstrainedParameterOf } from "../inference/unconstrained"
export { settle } from "../inference/variables"
export {
  asInstanceOf,
  directSupertypes,
  functionIn,
  hierarchyOf,
  inheritsUnknown,
  isSubclass,
} from "../types/hierarchy"
export { plainInference } from "../types/plain"
export { isFromLaterVersion, isJava, isJavaPrimitive } from "../types/platform"
export { nestedName, renderKnownType, renderType } from "../types/render"
export {
  argumentsOf,
  classParameters,
  classType,
  type ClassType,
  declaredVariance,
  type FunctionType,
  isParameter,
  mapParts,
  mentions,
  nullable,
  type ParameterType,
  partsOf,
  selfType,
  substitute,
  type Substitution,
  type Type,
  typeOfAll,
  typeOfParameter,
  withoutVariance,
} from "../types/type"
export {
  classBehind,
  declaredType,
  expandAlias,
  numberedFunctionName,
  parameterType,
  receiverType,
  writtenType,
} from "../types/written"
export { Fit, unknown } from "../unsure"

export { classNameIn } from "../../ast" // SWEEP
export { listed } from "../types/render" // SWEEP
