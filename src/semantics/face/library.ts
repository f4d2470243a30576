export { contentsOfLibrary, type HostLibrary, type LibraryChoice, libraryFor } from "../library/choice"
export { libraryDoc } from "../library/docs"
export {
  type Declaration,
  header,
  type LibraryFile,
  type LibraryIndex,
  type Packages,
  type Platform,
} from "../library/format"
export type { Library } from "../library/interface"
export type { KotlinLibrary, KotlinLibraryJson } from "../library/json"
export { docsOf, parseSource } from "../library/kdoc"
export { LazyLibrary } from "../library/lazy"
export { platformsOnDemand } from "../library/platforms"
export { splitLibrary } from "../library/split"
export { unlessLate } from "../library/time-limit"
export { checkedFile, checkedIndex, isIndex } from "../library/validation"
export { builtin, builtinName } from "../library/library"
