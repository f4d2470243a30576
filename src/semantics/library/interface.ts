import type { Holder } from "../../ast"
import type { Docs, Platform } from "../../library-file/format"
import type { Definition } from "../names/definitions"

export type NameSet = Pick<ReadonlySet<string>, "has">

/** All that a program sees beyond its files. Its answers never change: what is fetched later makes a new one. */
export interface Library extends Holder {
  readonly platform: Platform
  /** The same libraries as another platform has them. */
  on(platform: Platform): Library
  /** The packages that every file imports. */
  readonly defaultImports: readonly string[]
  /** Whether a name of a package needs no import, or without `name`, whether none of them does. */
  importsByDefault(packageName: string, name?: string): boolean
  readonly packages: readonly string[]
  /** Whether the library has the names of all that the package declares. */
  covers(packageName: string): boolean
  /** Whether `named` and `all` answer without a fetch. Until that ends, they give definitions of the kind `import`. */
  isAtHand(packageName: string): boolean
  /** The names at the top level of a package. This parses and fetches nothing. */
  namesIn(packageName: string): readonly string[]
  /** The packages that have a name at their top level. This parses and fetches nothing. */
  packagesDeclaring(name: string): readonly string[]
  named(packageName: string, name: string): readonly Definition[]
  /** With `receivers`, the extensions that may apply to classes of those names. Without, all but extensions. */
  all(packageName: string, receivers?: NameSet, names?: NameSet): readonly Definition[]
  /** Like `all`, but each declaration is parsed only when it is reached. */
  each(packageName: string, receivers?: NameSet, names?: NameSet): Iterable<Definition>
  /** The top-level classes that may be or hold a subclass of a class with that name. */
  classesMentioning(packageName: string, className: string): readonly Definition[]
  /** Loads the KDoc that the host's libraries have for a package. */
  docsOf(packageName: string): Promise<Docs | undefined>[]
}
