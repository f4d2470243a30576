// The one public type of the format. It stands apart, so that entry points share no others.

/** The parsed JSON of a library file, or of the index that `--split` writes. Hosts need not know its other fields. */
export interface KotlinLibraryJson {
  readonly format: string
  readonly version: number
}
