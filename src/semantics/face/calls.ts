export { classNameIn, destructuredName, supertypeElements } from "../../ast" // SWEEP
export { type Problem } from "../calls/arguments"
export { type Attempt, attempt, type Binding, bindingOf } from "../calls/attempts"
export { type Candidate, candidatesFor } from "../calls/candidates"
export { receiverFit, signatureOn, type Use } from "../calls/on-receiver"
export { objectOf, type Qualifier, qualifierOf } from "../calls/qualifiers"
export { chosenAt, destinationOf, resolve, resolveImplied, resolveSite } from "../calls/resolution"
export { attemptsAt, hasUnseenCandidates, select, type Selection, selectionOf } from "../calls/selection"
export { constructorsOf, lambdaTypeFor, type Parameter, type Signature, signatureOf } from "../calls/signatures"
export { type Argument, argumentsIn, callTaking, isSuper, type Site, sitesOf } from "../calls/sites"
export { type Found, groupsFor, lookUp, namesOfClasses } from "../calls/tower"
export { expectedParametersOf, openParametersAt, type Overload, overloadsAt } from "../calls/unfinished"
export { fullEngine } from "../inference"
export { destructuredType, impliedSitesOf, impliedTypeOf } from "../inference/bindings"
export {
  certainClassifierOf,
  hasUnseenStarImport,
  isFullyKnown,
  lacksOnlyJava,
  mayBeDeclaredElsewhere,
  mayBeShadowed,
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
  supertypesOf,
} from "../types/hierarchy"
export { plainInference } from "../types/plain"
export { isFromLaterVersion, isJava, isJavaPrimitive } from "../types/platform"
export { listed, nestedName, renderKnownType, renderType } from "../types/render"
export {
  altered,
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
