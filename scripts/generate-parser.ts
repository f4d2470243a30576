// Compiles the grammar to generated/. That takes a while, so it is skipped when nothing has changed.

import { buildParserFile } from "@lezer/generator"
import { createHash } from "node:crypto"
import fs from "node:fs"

const fileName = "grammar/kotlin.grammar",
  stampFile = "generated/kotlin.stamp"
const grammar = fs.readFileSync(fileName, "utf8")
const generator = fs.readFileSync(new URL(import.meta.resolve("@lezer/generator")))
const script = fs.readFileSync(import.meta.filename)
const stamp = createHash("sha256").update(grammar).update(generator).update(script).digest("hex")

/** A type of all node names, read from the list in the generated parser. */
function nodeNameType(parserSource: string): string {
  const list = /nodeNames: ("(?:\\.|[^"\\])*")/.exec(parserSource)
  if (!list) throw new Error("The generated parser has no list of node names")
  const names = new Set((JSON.parse(list[1]) as string).split(" "))
  return `export type NodeName = ${[...names].map(name => JSON.stringify(name)).join(" | ")}\n`
}

if (!fs.existsSync(stampFile) || fs.readFileSync(stampFile, "utf8") !== stamp) {
  const { parser, terms } = buildParserFile(grammar, {
    fileName,
    typeScript: true,
    warn(message) {
      throw new Error(message)
    },
  })
  fs.mkdirSync("generated", { recursive: true })
  fs.writeFileSync("generated/kotlin.ts", parser)
  fs.writeFileSync("generated/kotlin.terms.ts", terms)
  fs.writeFileSync("generated/kotlin.names.ts", nodeNameType(parser))
  fs.writeFileSync(stampFile, stamp)
}
