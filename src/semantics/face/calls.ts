export { fullEngine } from "../inference"
export { plainInference } from "../types/plain"
export { destructuredName, destructuredType, thisRefFor } from "../inference/bindings"
export {
  hasUnseenStarImport,
  isFullyKnown,
  lacksOnlyJava,
  mayBeDeclaredElsewhere,
  mayBeExtendedElsewhere,
  mayBeShadowed,
  mayHaveRival,
  seesUnknownCode,
} from "../inference/certainty"
export { chooserOf, expectedType, resultExpectedOf } from "../inference/expected"
export { typeOf } from "../inference/expressions"
export { literalBecomes } from "../inference/integers"
export { decidingResultOf, requiredResultOf } from "../inference/lambda-results"
export { resultsOf, shapeOf } from "../inference/lambdas"
export { mayBeNull, nonNull } from "../inference/nullability"
export { arrayOf, primitives } from "../inference/primitives"
export { receiverMeantBy, superType } from "../inference/receivers"
export { fit, free, isFree, isInterface, isNothing, isSameClass } from "../inference/subtyping"
export { expectsNothing, unconstrainedParameterOf } from "../inference/unconstrained"
export { addHints, settle, solved, withVariables } from "../inference/variables"
export {
  asInstanceOf,
  directSupertypes,
  functionIn,
  hierarchyOf,
  inheritsUnknown,
  isSubclass,
  supertypeElements,
  supertypesOf,
} from "../types/hierarchy"
export { holderOfType, isDeclaredTwice, isTypeTest, needsTypeArguments } from "../types/named"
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
  classNameIn,
  declaredType,
  expandAlias,
  numberedFunctionName,
  parameterType,
  receiverType,
  typeArgumentsIn,
  writtenType,
} from "../types/written"
export { Fit, Gap, unknown } from "../unsure"
export { pairArguments, type Problem } from "../calls/arguments"
export { type Attempt, attempt, type Binding, bindingOf } from "../calls/attempts"
export { type Candidate, candidatesFor } from "../calls/candidates"
export { asTakenBy, fitLambda, fitValue } from "../calls/fitting"
export { objectOf, type Qualifier, qualifierOf } from "../calls/qualifiers"
export { chosenAt, destinationOf, resolve, resolveImplied } from "../calls/resolution"
export { attemptsAt, candidateGroups, select, type Selection, selectionOf } from "../calls/selection"
export {
  constructorsOf,
  lambdaTypeFor,
  makeSignature,
  type Parameter,
  type Signature,
  signatureOf,
  unknownSignature,
} from "../calls/signatures"
export { type Argument, argumentsIn, isSuper, ownerOfArguments, type Site, sitesOf } from "../calls/sites"
export { type Found, type Group, groupsFor, namesOfClasses, Tower } from "../calls/tower"
