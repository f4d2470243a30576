// The files that a host gives once, and that never change.

import { weaklyCached } from "../../ast"
import { FileIndex, type ProjectFile } from "./file-index"
import { fileTextOf } from "./file-text"

/** A file by its text alone, or with a name that it can be pointed to by. */
export type OtherFile = string | { readonly name: string; readonly text: string }

function toProjectFile(file: OtherFile): ProjectFile {
  return typeof file === "string"
    ? { contents: fileTextOf(file) }
    : { name: file.name, contents: fileTextOf(file.text) }
}

export const indexOfFiles = /* @__PURE__ */ weaklyCached((files: readonly OtherFile[]) => {
  return new FileIndex(files.map(toProjectFile))
})
