// The libraries that a host has chosen.

import { type Contents, contentsOfFile } from "./contents"
import type { LibraryFile, Platform } from "./format"
import { LazyLibrary } from "./lazy"

export type HostLibrary = LibraryFile | LazyLibrary

export interface LibraryChoice {
  readonly libraries: readonly HostLibrary[]
  readonly platform: Platform
}

/** Throws for anything but a library. */
export function contentsOfLibrary(library: HostLibrary): Contents {
  return library instanceof LazyLibrary ? library.contents : contentsOfFile(library)
}
