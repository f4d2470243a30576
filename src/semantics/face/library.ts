export { libraryFor } from "../library/choice"
export { libraryDoc } from "../library/docs"
export type { Library } from "../library/interface"
export { docsOf, parseSource } from "../library/kdoc"
export { builtin, builtinName } from "../library/library"

export { contentsOfLibrary, type HostLibrary, type LibraryChoice } from "../../library-file/choice" // SWEEP
export { type Declaration, header, type LibraryFile, type LibraryIndex } from "../../library-file/format" // SWEEP
export type { Packages, Platform } from "../../library-file/format" // SWEEP
export type { KotlinLibrary, KotlinLibraryJson } from "../../library-file/json" // SWEEP
export { LazyLibrary } from "../../library-file/lazy" // SWEEP
export { platformsOnDemand } from "../../library-file/platforms" // SWEEP
export { splitLibrary } from "../../library-file/split" // SWEEP
export { unlessLate } from "../../library-file/time-limit" // SWEEP
export { checkedFile, checkedIndex, isIndex } from "../../library-file/validation" // SWEEP
