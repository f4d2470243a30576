// The resolver's face: other folders import it through this module alone. docs/resolver.md says what lies behind it.

// A text and its surroundings
export { fullEngine } from "./inference"
export { isDamaged } from "./model/damage"
export { isScript, type Program, soleSource, Source } from "./model/program"
export { isAtLeast, type KotlinVersion, kotlinVersions, latestVersion, versionOfCompiler } from "./model/version"
export { counterpartsOf, rivalsOf } from "./project/counterparts"
export { FileIndex, type ProjectFile } from "./project/file-index"
export { FileText } from "./project/file-text"
export { settingsFor } from "./project/host"
export { indexOfFiles, type OtherFile } from "./project/other-files"
export { getsFromPlugin, mayCallAssign } from "./project/plugins"
export { Project, sourceOfFile } from "./project/project"
export { type KotlinScriptConfig, type Script, scriptOf } from "./project/script"
export { unseenOriginsOf } from "./project/unseen"
export { type Mode, Snapshot, type Surroundings } from "./snapshot"
export { plainInference } from "./types/plain"

// Libraries
export { libraryFor } from "./library/choice"
export { libraryDoc } from "./library/docs"
export type { Library } from "./library/interface"
export { extractDocs, parseSource } from "./library/kdoc"

// What a name means
export { impliedBy, kindsImplying } from "./implied"
export { findClassifier, resolveTypeName } from "./names/classifiers"
export { declaredConstructorsOf, declaredIn, fileAnnotationsOf } from "./names/declarations"
export {
  type Definition,
  definitionOf,
  definitionsOf,
  isClass,
  isClassifier,
  isFromLibrary,
  isValue,
  isVar,
  renamed,
} from "./names/definitions"
export { deprecationOf } from "./names/deprecation"
export { importsInForce, packagesOf, sourcesMentioning } from "./names/files"
export {
  type Import,
  importableScope,
  importedBy,
  importersFor,
  importsOf,
  isFilePackage,
  packageOf,
  packageScope,
} from "./names/imports"
export { companionOf, inheritedMembers, type Member, membersOf, ownMembers, staticMembers } from "./names/members"
export { hasPlainSignature, hasSameSignature } from "./names/overloads"
export {
  basesOf,
  hasClosedConstructors,
  isAbstract,
  isOpenClass,
  isOpenMember,
  isOverridable,
  overriddenBy,
} from "./names/overrides"
export { type ImplicitReceiver, type ScopeOrReceiver, scopesAt } from "./names/scopes"
export { isVisible } from "./names/visibility"
export { type Occurrence, occurrenceAt } from "./references"

// Types
export { impliedSitesOf, impliedTypeOf } from "./inference/bindings"
export {
  certainClassifierOf,
  hasUnseenStarImport,
  isFullyKnown,
  lacksOnlyJava,
  seesUnknownCode,
} from "./inference/certainty"
export { expectedType, resultExpectedOf } from "./inference/expected"
export { typeOf } from "./inference/expressions"
export { finalTypeOf } from "./inference/final"
export { decidingResultOf, requiredResultOf } from "./inference/lambda-results"
export { shapeOf } from "./inference/lambdas"
export { isMismatch } from "./inference/mismatch"
export { mayBeNull, nonNull } from "./inference/nullability"
export { arrayOf, primitives } from "./inference/primitives"
export { receiverMeantBy } from "./inference/receivers"
export { fit, isInterface, isNothing, isSameClass } from "./inference/subtyping"
export { typeParameterPassedBy, unrelatedElementType } from "./inference/type-arguments"
export { expectsNothing, unconstrainedParameterOf } from "./inference/unconstrained"
export { settle } from "./inference/variables"
export { builtin, builtinName } from "./library/library"
export { asInstanceOf, directSupertypes, functionIn, hierarchyOf, inheritsUnknown, isSubclass } from "./types/hierarchy"
export { isFromLaterVersion, isJava, isJavaPrimitive } from "./types/platform"
export { nestedName, renderKnownType, renderType } from "./types/render"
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
  mentionsParameter,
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
} from "./types/type"
export {
  classBehind,
  declaredType,
  expandAlias,
  numberedFunctionName,
  parameterType,
  receiverType,
  writtenType,
} from "./types/written"
export { Fit, unknown } from "./unsure"

// Calls
export type { Problem } from "./calls/arguments"
export { type Attempt, type Binding, bindingOf } from "./calls/attempts"
export { receiverFit, signatureOn, type Use } from "./calls/on-receiver"
export { objectOf, type Qualifier, qualifierOf } from "./calls/qualifiers"
export { chosenAt, destinationOf, resolve, resolveSite } from "./calls/resolution"
export { attemptsAt, hasUnseenCandidates, select, type Selection, selectionOf } from "./calls/selection"
export { constructorsOf, lambdaTypeFor, type Parameter, type Signature, signatureOf } from "./calls/signatures"
export { type Argument, argumentsIn, callTaking, type Site, sitesOf } from "./calls/sites"
export { type Found, lookUp, namesOfClasses } from "./calls/tower"
export { expectedParametersOf, openParametersAt, type Overload, overloadsAt } from "./calls/unfinished"

// Control flow
export { replacesValue } from "./flow/assignments"
export { type Case, casesOfType, subjectTypeOf } from "./flow/cases"
export { mayRunLater } from "./flow/closures"
export { invocationOf } from "./flow/contracts"
export { missingCases } from "./flow/exhaustiveness"
export { breaksDefiniteAssignment, initializationOf, isInConstruction } from "./flow/initialization"
export { unreadStoresOf } from "./flow/liveness"
export { completesNormally } from "./flow/reachability"
export { refusedCast } from "./flow/smart-casts"
export { type Instability, isSameValue, valueOf } from "./flow/values"
export { bodyAround, wordsAt } from "./flow/words"
