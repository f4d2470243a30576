export { isDamaged } from "../model/damage"
export { type Answer, append, cached, deeper, memo, weaklyCached } from "../model/memo"
export { fileNameOf, isScript, type Program, type Settings, soleSource, Source } from "../model/program"
export { isAtLeast, type KotlinVersion, kotlinVersions, latestVersion, versionOfCompiler } from "../model/version"
export { counterpartsOf, lacksCounterpart, rivalsOf } from "../project/counterparts"
export { FileIndex, type ProjectFile } from "../project/file-index"
export { FileText } from "../project/file-text"
export { mayBeGenerated } from "../project/generated"
export { hostOf, isInBuild } from "../project/host"
export { indexOfFiles, type OtherFile } from "../project/other-files"
export { getsFromPlugin, mayCallAssign } from "../project/plugins"
export { Project, sourceOfFile } from "../project/project"
export { type KotlinScriptConfig, placeInScript, type Script, scriptOf } from "../project/script"
export { declaredMembersOf } from "../project/summary"
export { type Mode, Snapshot, type Surroundings } from "../snapshot"
export { type ImpliedUse, impliedUseAt, impliedUsesIn, kindsImplying } from "../implied"
export { findClassifier, resolveTypeName } from "../names/classifiers"
export { declaredIn, itemsInRole } from "../names/declarations"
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
} from "../names/definitions"
export { type DeprecationLevel, deprecationLevel, isBanned } from "../names/deprecation"
export { docOf } from "../names/docs"
export {
  filePackages,
  filePackagesDeclaring,
  importsInForce,
  isFilePackage,
  mayBeHidden,
  sourcesMentioning,
} from "../names/files"
export {
  classAtPath,
  type Import,
  importableScope,
  importedBy,
  importersFor,
  importsOf,
  packageOf,
  packageScope,
} from "../names/imports"
export {
  erased,
  hiddenJvmMembersOf,
  isJvmStatic,
  jvmMembersOf,
  type JvmMethod,
  jvmNamesakesOf,
  jvmSignaturesOf,
} from "../names/jvm"
export {
  companionOf,
  inheritedMembers,
  type Member,
  membersOf,
  type MergedMember,
  ownMembers,
  staticMembers,
} from "../names/members"
export { hasSameSignature, inputsOf } from "../names/overloads"
export { basesOf, hasClosedConstructors, isAbstract, isOpenClass, isOpenMember, overriddenBy } from "../names/overrides"
export { type ImplicitReceiver, type ScopeOrReceiver, scopesAt } from "../names/scopes"
export { isHidden, isVisible } from "../names/visibility"
export { isName, type Occurrence, occurrenceAt, siteElementOf } from "../references"
