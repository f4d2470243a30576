// A Rollup plugin that minifies the standalone scripts: esbuild, and then terser, which also shortens internal names.

import { transform } from "esbuild"
import { minify } from "terser"
import { namesOf } from "./names.js"
import { isData, walk } from "./tree.js"

/** lz-string is one object, which no bundler takes apart. The playground calls only `compressToBase64`. */
function unusedPartsOfLzString({ properties }) {
  if (!properties.some(({ key }) => key?.name === "compressToBase64")) return []
  return properties.filter(({ key }) => key.name !== "compressToBase64" && key.name !== "_compress")
}

/** Drops the methods that nothing can call, and makes `const` into `let`, so that more declarations can be joined. */
function prune(code, program, unusedNames) {
  const characters = code.split("")
  walk(program, node => {
    const { type, kind, key, start, end } = node
    if (type === "VariableDeclaration" && kind === "const") characters.splice(start, kind.length, ..."let  ")
    if (type === "MethodDefinition" && !node.computed && unusedNames.has(key.name)) characters.fill("", start, end)
    if (type !== "ObjectExpression") return
    for (const part of unusedPartsOfLzString(node))
      characters.fill("", part.start, part.end + Number(code[part.end] === ","))
  })
  return characters.join("")
}

/** gzip looks back 32 kB and shares a code table over long stretches, so data amid the code costs both of them. */
function withDataFirst(code, program) {
  const strings = []
  walk(program, node => isData(node) && strings.push(node))
  strings.sort((a, b) => b.raw.length - a.raw.length)
  const rest = strings.reduce((text, { raw }, index) => text.replace(raw, ` data${index} `), code)
  return `{${strings.map(({ raw }, index) => `let data${index}=${raw};`).join("")}${rest}}`
}

export function squeeze(banner) {
  return {
    name: "squeeze",
    async renderChunk(bundle) {
      const { code } = await transform(bundle, { minify: true, target: "es2021" })
      const program = this.parse(code)
      const { internal, unused } = namesOf(program)
      const minified = await minify(prune(code, program, unused), {
        ecma: 2020,
        compress: { passes: 2, sequences: false, unsafe_arrows: true },
        mangle: { properties: { regex: new RegExp(`^(${internal.join("|")})$`) } },
        // ASCII, so that it works on a page in any encoding.
        format: { ascii_only: true },
      })
      return `${banner}\n${withDataFirst(minified.code, this.parse(minified.code))}`
    },
  }
}
