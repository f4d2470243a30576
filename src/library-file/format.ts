// The library file. It is a stored format, which docs/libraries.md describes: every later release has to open it.

import type { KotlinLibraryJson } from "./json"

export const FormatName = "codemirror-lang-kotlin/library"

export const FormatVersion = 1

export type Platform = "jvm" | "js" | "wasm"

/**
 * A top-level declaration, in Kotlin and without bodies. Its name, and the simple name of what it extends, stand apart
 * so that it is parsed only when it is needed. The shipped ones also say if only the JVM has it, or only the others.
 */
export type Declaration = readonly [name: string, text: string, receiver?: string, only?: "jvm" | "others"]

export type ByPackage<T> = Readonly<Record<string, T>>

export type Packages = ByPackage<readonly Declaration[]>

/** The text of KDoc comments, by `docKey`. */
export type Docs = Readonly<Record<string, string>>

interface Header extends KotlinLibraryJson {
  /** Set if it is what that platform adds to the standard library. */
  readonly platform?: Platform
}

export interface LibraryFile extends Header {
  readonly packages: Packages
  readonly docs?: ByPackage<Docs>
}

/** What stands for a library whose packages are fetched one by one. Each part is a library file. */
export interface LibraryIndex extends Header {
  /** The names at the top level of each package. */
  readonly names: ByPackage<readonly string[]>
  /** Those of the names that only the JVM has. */
  readonly jvmOnly?: ByPackage<readonly string[]>
  /** The packages that also have a part with their KDoc. */
  readonly documented: readonly string[]
}

export const header: KotlinLibraryJson = { format: FormatName, version: FormatVersion }

/** The name of the part that holds a package's declarations. No package has a hyphen in its name. */
export function packagePart(packageName: string): string {
  return packageName || "root-package"
}

export function docsPart(packageName: string): string {
  return `${packagePart(packageName)}-docs`
}
