// What one library has at one moment, whether it is a file or is being fetched.

import type { ByPackage, Declaration, Docs, LibraryFile, LibraryIndex, Platform } from "./format"
import { checkedFile } from "./validation"

export interface Contents {
  /** Set if only that platform has the library. */
  readonly platform?: Platform
  readonly packages: ReadonlyMap<string, readonly Declaration[]>
  /** What the packages that are not at hand declare, without the texts. */
  readonly awaited?: ReadonlyMap<string, readonly Declaration[]>
  /** Asks for a package that is awaited. */
  request?(packageName: string): void
  docs(packageName: string): Promise<Docs | undefined>
}

export function asMap<T>(byPackage: ByPackage<T> = {}): Map<string, T> {
  return new Map(Object.entries(byPackage))
}

/** What each package of an index declares, without the texts. */
export function outlinesIn({ names, jvmOnly }: LibraryIndex): [string, Declaration[]][] {
  const forJvm = asMap(jvmOnly)
  return Object.entries(names).map(([packageName, all]) => [
    packageName,
    all.map(name => [name, "", "", forJvm.get(packageName)?.includes(name) ? "jvm" : undefined]),
  ])
}

const checked = new WeakMap<LibraryFile, Contents>()

/** Throws for anything but a library file. The same file gives the same object. */
export function contentsOfFile(file: LibraryFile): Contents {
  let contents = checked.get(file)
  if (!contents) {
    const { platform, packages, docs } = checkedFile(file)
    contents = { platform, packages: asMap(packages), docs: name => Promise.resolve(asMap(docs).get(name)) }
    checked.set(file, contents)
  }
  return contents
}
