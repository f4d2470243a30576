import fs from "node:fs/promises"
import { coroutines } from "../../libraries/coroutines"
import { jdk } from "../../libraries/jdk"
import { js } from "../../libraries/js"
import { kotlinTest } from "../../libraries/kotlin-test"
import { wasm } from "../../libraries/wasm"
import { checkedFile, isIndex } from "../../library-file/validation"
import { type Library, libraryFor } from "../../semantics"
import type { LibraryFile, Platform } from "../../library-file/format"
import { messageOf, Problem } from "../problem"

export type Libraries = (platform: Platform) => Library

async function readLibrary(name: string): Promise<LibraryFile> {
  try {
    const json: unknown = JSON.parse(new TextDecoder().decode(await fs.readFile(name)))
    if (isIndex(json)) throw new Error("It is the index of a split library. Make it again without --split.")
    return checkedFile(json)
  } catch (error) {
    throw new Problem(`The library ${name} cannot be read. ${messageOf(error)}`)
  }
}

/** The user's own libraries, and the shipped ones. */
export async function loadLibraries(files: readonly string[]): Promise<Libraries> {
  const own = await Promise.all(files.map(readLibrary))
  const libraries = [...own, jdk, coroutines, kotlinTest, js, wasm] as LibraryFile[]
  return platform => libraryFor({ libraries, platform })
}
