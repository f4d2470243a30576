// A Rollup plugin that writes the number in place of each `terms.fun` and `char.Dot` in the parser.
//
// An app's minifier would keep the two hundred definitions, which weigh half a kilobyte gzipped. And in the
// CommonJS build, the tokenizers would look up a property of another file for each character that they compare.

import fs from "node:fs"

const namespaces = { terms: "generated/kotlin.terms.ts", char: "src/parser/characters.ts" }

/** The numbers that a file's `export const` statements define, by `namespace.name`. */
function constantsIn([namespace, file]) {
  const statements = fs.readFileSync(file, "utf8").match(/^export const\b.*(\n {2}.*)*/gm)
  const definitions = statements.join("\n").matchAll(/(\w+) = (-?(?:0x[\da-f]+|\d+)),?$/gm)
  return Array.from(definitions, ([, name, value]) => [`${namespace}.${name}`, value])
}

export function inlineConstants() {
  const values = new Map(Object.entries(namespaces).flatMap(constantsIn))
  const inline = name => (values.has(name) ? `${values.get(name)} /* ${name} */` : name)
  return {
    name: "inline-constants",
    transform(code, id) {
      const inParser = /[\\/]src[\\/]parser[\\/]/.test(id)
      return inParser ? code.replace(/\b(terms|char)\.\w+/g, inline) : null
    },
  }
}
