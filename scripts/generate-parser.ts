// Compiles the grammar to generated/. That takes a while, so it is skipped when nothing has changed.

import { buildParserFile } from "@lezer/generator"
import { createHash } from "node:crypto"
import fs from "node:fs"

const fileName = "grammar/kotlin.grammar", stampFile = "generated/kotlin.stamp"
const grammar = fs.readFileSync(fileName, "utf8")
const generator = fs.readFileSync(new URL(import.meta.resolve("@lezer/generator")))
const stamp = createHash("sha256").update(grammar).update(generator).digest("hex")

if (!fs.existsSync(stampFile) || fs.readFileSync(stampFile, "utf8") !== stamp) {
  const { parser, terms } = buildParserFile(grammar, {
    fileName,
    typeScript: true,
    warn(message) { throw new Error(message) },
  })
  fs.mkdirSync("generated", { recursive: true })
  fs.writeFileSync("generated/kotlin.ts", parser)
  fs.writeFileSync("generated/kotlin.terms.ts", terms)
  fs.writeFileSync(stampFile, stamp)
}
