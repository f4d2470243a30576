// The resolver's face: other folders import it through this module alone. docs/resolver.md says what lies behind it.

// A text and its surroundings
export { fullEngine } from "./inference"
export { isDamaged } from "./model/damage"
export { type Answer, append, cached, deeper, memo, weaklyCached } from "./model/memo"
export { fileNameOf, isScript, type Program, type Settings, soleSource, Source } from "./model/program"
export { isAtLeast, type KotlinVersion, kotlinVersions, latestVersion, versionOfCompiler } from "./model/version"
export { counterpartsOf, lacksCounterpart, rivalsOf } from "./project/counterparts"
export { FileIndex, type ProjectFile } from "./project/file-index"
export { FileText } from "./project/file-text"
export { mayBeGenerated } from "./project/generated"
export { hostOf, isInBuild } from "./project/host"
export { indexOfFiles, type OtherFile } from "./project/other-files"
export { getsFromPlugin, mayCallAssign } from "./project/plugins"
export { Project, sourceOfFile } from "./project/project"
export { type KotlinScriptConfig, placeInScript, type Script, scriptOf } from "./project/script"
export { declaredMembersOf } from "./project/summary"
export { type Mode, Snapshot, type Surroundings } from "./snapshot"
export { plainInference } from "./types/plain"

// Libraries
export { contentsOfLibrary, type HostLibrary, type LibraryChoice, libraryFor } from "./library/choice"
export { libraryDoc } from "./library/docs"
export {
  type Declaration,
  header,
  type LibraryFile,
  type LibraryIndex,
  type Packages,
  type Platform,
} from "./library/format"
export type { Library } from "./library/interface"
export type { KotlinLibrary, KotlinLibraryJson } from "./library/json"
export { docsOf, parseSource } from "./library/kdoc"
export { LazyLibrary } from "./library/lazy"
export { platformsOnDemand } from "./library/platforms"
export { splitLibrary } from "./library/split"
export { unlessLate } from "./library/time-limit"
export { checkedFile, checkedIndex, isIndex } from "./library/validation"

// What a name means
export { type ImpliedUse, impliedUseAt, impliedUsesIn, kindsImplying } from "./implied"
export { findClassifier, resolveTypeName } from "./names/classifiers"
export { declaredIn, itemsInRole } from "./names/declarations"
export {
  type Definition,
  type DefinitionKind,
  definitionOf,
  definitionsOf,
  fieldOf,
  isClass,
  isClassifier,
  isExtension,
  isFromLibrary,
  isValue,
  isVar,
  renamed,
} from "./names/definitions"
export { type DeprecationLevel, deprecationLevel, isBanned } from "./names/deprecation"
export { docOf } from "./names/docs"
export {
  filePackages,
  filePackagesDeclaring,
  importsInForce,
  isFilePackage,
  mayBeHidden,
  sourcesMentioning,
} from "./names/files"
export {
  classAtPath,
  type Import,
  importableScope,
  importedBy,
  importersFor,
  importsOf,
  packageOf,
  packageScope,
} from "./names/imports"
export {
  erased,
  hiddenJvmMembersOf,
  isJvmStatic,
  jvmMembersOf,
  type JvmMethod,
  jvmNamesakesOf,
  jvmSignaturesOf,
} from "./names/jvm"
export {
  companionOf,
  inheritedMembers,
  type Member,
  membersOf,
  type MergedMember,
  ownMembers,
  staticMembers,
} from "./names/members"
export { hasSameSignature, inputsOf } from "./names/overloads"
export { basesOf, hasClosedConstructors, isAbstract, isOpenClass, isOpenMember, overriddenBy } from "./names/overrides"
export { type ImplicitReceiver, type ScopeOrReceiver, scopesAt } from "./names/scopes"
export { isHidden, isVisible } from "./names/visibility"
export { isName, type Occurrence, occurrenceAt, siteElementOf } from "./references"

// Types
export { destructuredName, destructuredType, thisRefFor } from "./inference/bindings"
export {
  hasUnseenStarImport,
  isFullyKnown,
  lacksOnlyJava,
  mayBeDeclaredElsewhere,
  mayBeExtendedElsewhere,
  mayBeShadowed,
  mayHaveRival,
  seesUnknownCode,
} from "./inference/certainty"
export { chooserOf, expectedType, resultExpectedOf } from "./inference/expected"
export { typeOf } from "./inference/expressions"
export { literalBecomes } from "./inference/integers"
export { decidingResultOf, requiredResultOf } from "./inference/lambda-results"
export { resultsOf, shapeOf } from "./inference/lambdas"
export { mayBeNull, nonNull } from "./inference/nullability"
export { arrayOf, primitives } from "./inference/primitives"
export { receiverMeantBy, superType } from "./inference/receivers"
export { fit, free, isFree, isInterface, isNothing, isSameClass } from "./inference/subtyping"
export { expectsNothing, unconstrainedParameterOf } from "./inference/unconstrained"
export { addHints, settle, solved, withVariables } from "./inference/variables"
export { builtin, builtinName } from "./library/library"
export {
  asInstanceOf,
  directSupertypes,
  functionIn,
  hierarchyOf,
  inheritsUnknown,
  isSubclass,
  supertypeElements,
  supertypesOf,
} from "./types/hierarchy"
export { holderOfType, isDeclaredTwice, isTypeTest, needsTypeArguments } from "./types/named"
export { isFromLaterVersion, isJava, isJavaPrimitive } from "./types/platform"
export { listed, nestedName, renderKnownType, renderType } from "./types/render"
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
} from "./types/type"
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
} from "./types/written"
export { Fit, Gap, unknown } from "./unsure"

// Calls
export { pairArguments, type Problem } from "./calls/arguments"
export { type Attempt, attempt, type Binding, bindingOf } from "./calls/attempts"
export { type Candidate, candidatesFor } from "./calls/candidates"
export { asTakenBy, fitLambda, fitValue } from "./calls/fitting"
export { objectOf, type Qualifier, qualifierOf } from "./calls/qualifiers"
export { chosenAt, destinationOf, resolve, resolveImplied } from "./calls/resolution"
export { attemptsAt, candidateGroups, select, type Selection, selectionOf } from "./calls/selection"
export {
  constructorsOf,
  lambdaTypeFor,
  makeSignature,
  type Parameter,
  type Signature,
  signatureOf,
  unknownSignature,
} from "./calls/signatures"
export { type Argument, argumentsIn, isSuper, ownerOfArguments, type Site, sitesOf } from "./calls/sites"
export { type Found, type Group, groupsFor, namesOfClasses, Tower } from "./calls/tower"

// Control flow
export { replacesValue } from "./flow/assignments"
export { type Case, casesOf, closedClassOf, examinedBy, isBoolean, typeOfSubject } from "./flow/cases"
export { closuresBetween, isClosure, mayRunLater } from "./flow/closures"
export { callOf, invocationOf } from "./flow/contracts"
export { missingCases } from "./flow/exhaustiveness"
export { isLeftUnset, isOwnValue, isSetAfter, isSetSomewhere, isUnsetBefore } from "./flow/initialization"
export { completesNormally } from "./flow/reachability"
export { refusedCast } from "./flow/smart-casts"
export { type Instability, isSameValue, type Value, valueOf, valueOfFound } from "./flow/values"
export { bodyAround, wordsAt } from "./flow/words"
