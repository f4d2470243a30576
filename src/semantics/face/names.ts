export { isDamaged } from "../model/damage"
export { type Answer, append, cached, deeper, memo, weaklyCached } from "../model/memo"
export { isScript, type Program, soleSource, Source } from "../model/program"
export { isAtLeast, type KotlinVersion, kotlinVersions, latestVersion, versionOfCompiler } from "../model/version"
export { counterpartsOf, rivalsOf } from "../project/counterparts"
export { FileIndex, type ProjectFile } from "../project/file-index"
export { FileText } from "../project/file-text"
export { settingsFor } from "../project/host"
export { indexOfFiles, type OtherFile } from "../project/other-files"
export { getsFromPlugin, mayCallAssign } from "../project/plugins"
export { Project, sourceOfFile } from "../project/project"
export { type KotlinScriptConfig, type Script, scriptOf } from "../project/script"
export { unseenOriginsOf } from "../project/unseen"
export { type Mode, Snapshot, type Surroundings } from "../snapshot"
export { impliedBy, kindsImplying } from "../implied"
export { findClassifier, resolveTypeName } from "../names/classifiers"
export { declaredConstructorsOf, declaredIn, fileAnnotationsOf } from "../names/declarations"
export {
  type Definition,
  type DefinitionKind,
  definitionOf,
  definitionsOf,
  isClass,
  isClassifier,
  isExtension,
  isFromLibrary,
  isValue,
  isVar,
  renamed,
} from "../names/definitions"
export { deprecationOf } from "../names/deprecation"
export { importsInForce, packagesOf, sourcesMentioning } from "../names/files"
export {
  classAtPath,
  type Import,
  importableScope,
  importedBy,
  importersFor,
  importsOf,
  isFilePackage,
  packageOf,
  packageScope,
} from "../names/imports"
export { companionOf, inheritedMembers, type Member, membersOf, ownMembers, staticMembers } from "../names/members"
export { hasPlainSignature, hasSameSignature } from "../names/overloads"
export {
  basesOf,
  hasClosedConstructors,
  isAbstract,
  isOpenClass,
  isOpenMember,
  isOverridable,
  overriddenBy,
} from "../names/overrides"
export { type ImplicitReceiver, type ScopeOrReceiver, scopesAt } from "../names/scopes"
export { isVisible } from "../names/visibility"
export { type Occurrence, occurrenceAt } from "../references"
export { declaredMembersOf, docOf, isName, siteElementOf } from "../../ast" // SWEEP
