// The documents that the incremental page can show.

import conventions from "../../samples/conventions.kt"
import tour from "../../samples/tour.kt"

const declarations = conventions.slice(conventions.indexOf("/**"))

export const smallDocument = `${tour}\n${declarations}`

export function largeDocument(lineCount: number): string {
  const part = declarations.split("\n"),
    copies = Math.floor(lineCount / part.length)
  const lines = Array.from({ length: copies }, (_, copy) =>
    part.map(line => line.replace(/\b(Book|Catalogue|State|describe|main)\b/g, `$1${copy + 1}`)),
  ).flat()
  while (lines.length < lineCount) lines.push(`const val LINE_${lines.length + 1} = ${lines.length + 1}`)
  return lines.join("\n")
}

const MaxMegabytes = 10

/** Rejects with a message for the reader. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > MaxMegabytes * 1e6) throw new Error(`${file.name} is larger than ${MaxMegabytes} MB.`)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8"
  const notText = new Error(`${file.name} is not text in UTF-8, or in UTF-16 with a byte-order mark.`)
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw notText
  }
  if (text.includes("\0")) throw notText
  return text
}
