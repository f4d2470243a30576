// What one library has at one moment, whether it is a file or is being fetched.

import { weaklyCached } from "../model/memo"
import type { ByPackage, Declaration, Docs, LibraryFile } from "./format"
import { checkedFile } from "./validation"

export interface Contents {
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

const contentsOfSound = weaklyCached((file: LibraryFile): Contents => {
  const { packages, docs } = checkedFile(file)
  return { packages: asMap(packages), docs: packageName => Promise.resolve(asMap(docs).get(packageName)) }
})

/** Throws for anything but a library file. */
export function contentsOfFile(file: LibraryFile): Contents {
  return contentsOfSound(typeof file === "object" && file ? file : checkedFile(file))
}
