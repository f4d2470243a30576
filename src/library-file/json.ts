// The public types of libraries. They stand apart, so that entry points share no others.

/** The parsed JSON of a library file, or of the index that `--split` writes. Hosts need not know its other fields. */
export interface KotlinLibraryJson {
  readonly format: string
  readonly version: number
}

/** A library file's parsed JSON, or what `lazyLibrary` or `fetchLibrary` gives. */
export type KotlinLibrary = KotlinLibraryJson | { readonly subscribe: unknown }
