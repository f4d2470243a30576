// Tells a library file from anything else that a host may pass.

import { FormatName, FormatVersion, type LibraryFile, type LibraryIndex } from "./format"

type Test = (value: unknown) => boolean

const advice = "Make one with `npx codemirror-lang-kotlin library`, and pass its parsed JSON."

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && !!value && !Array.isArray(value)
}

const isString: Test = value => typeof value === "string"

function listOf(test: Test): Test {
  return value => Array.isArray(value) && value.every(test)
}

function recordOf(test: Test): Test {
  return value => isRecord(value) && Object.values(value).every(test)
}

const isDeclaration: Test = value => Array.isArray(value) && value.length >= 2 && value.every(isString)

function checkHeader(value: unknown): Record<string, unknown> {
  if (!isRecord(value) || value.format !== FormatName) throw new TypeError(`This is not a Kotlin library. ${advice}`)
  const { version } = value
  if (typeof version === "number" && version > FormatVersion) {
    throw new TypeError(
      `This Kotlin library has version ${version} of the format, and this release reads up to ${FormatVersion}. ` +
        "Update codemirror-lang-kotlin, or make the library again with this release.",
    )
  }
  checkField("version", version === FormatVersion)
  return value
}

function checkField(name: string, isSound: boolean): void {
  if (!isSound) throw new TypeError(`This Kotlin library is damaged in its \`${name}\`. ${advice}`)
}

export function isIndex(value: unknown): boolean {
  return isRecord(value) && value.format === FormatName && "names" in value
}

export function checkedFile(value: unknown): LibraryFile {
  const file = checkHeader(value)
  if (isIndex(file)) throw new TypeError("This is the index of a split Kotlin library. Pass it to `lazyLibrary`.")
  checkField("packages", recordOf(listOf(isDeclaration))(file.packages))
  checkField("docs", recordOf(recordOf(isString))(file.docs ?? {}))
  return value as LibraryFile
}

export function checkedIndex(value: unknown): LibraryIndex {
  const index = checkHeader(value)
  if (!isIndex(index)) throw new TypeError("This Kotlin library has no index. Make it with `--split`.")
  checkField("names", recordOf(listOf(isString))(index.names))
  checkField("jvmOnly", recordOf(listOf(isString))(index.jvmOnly ?? {}))
  checkField("documented", listOf(isString)(index.documented))
  return value as LibraryIndex
}
