import fs from "node:fs"
import path from "node:path"
import { dts } from "rollup-plugin-dts"
import { minify } from "terser"
import { commandBuild } from "./scripts/build/command.js"
import { embedBuilds } from "./scripts/build/embed.js"
import { kotlinLicence } from "./scripts/build/kotlin-licence.js"
import { onwarn, plugins, treeshake } from "./scripts/build/typescript.js"

const libraries = fs.readdirSync("src/libraries").map(file => path.parse(file).name)

const input = {
  index: "src/index.ts",
  stdlib: "src/typed-completion/index.ts",
  ...Object.fromEntries([
    ...["lint", "analysis", "headless", "format", "theme", "html", "playground"].map(name => [
      name,
      `src/${name}/index.ts`,
    ]),
    ...libraries.map(name => [`libraries/${name}`, `src/libraries/${name}.ts`]),
  ]),
}

// A second copy of @codemirror/state in a page breaks the editor, so only the scripts for pages have one.
const external = /^@(codemirror|lezer)\/|^lz-string$/

/** Shared code is named after its folder. What is loaded on demand adds its own name, which bundlers pass on. */
function chunkName({ moduleIds, isDynamicEntry, name }) {
  const folder = path.basename(path.dirname(moduleIds.at(-1)))
  return isDynamicEntry ? `${folder}-${name}` : folder
}

const output = (format, extension) => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: chunk => `shared/${chunkName(chunk)}-[hash].${extension}`,
  hoistTransitiveImports: false,
})

// A bundler drops whole files more surely than parts of them. So each of these gets a file of its own, with what it
// imports and no other has taken.
const chunks = {
  numbers: /src\/(lint\/numbers\/analyze|parser\/(ascii|number-literal))\.ts$/,
  parser: /src\/parser\/|generated\/kotlin\./,
}
const manualChunks = id => Object.keys(chunks).find(name => chunks[name].test(id.replaceAll(path.sep, "/")))

// These get files of their own too, which leaves `index` nothing but names to pass on. As manual chunks they would take
// the resolver's core along, and all that uses the core would load the view.
const innerEntries = { "shared/language": "src/language/language.ts", "shared/support": "src/language/index.ts" }

// The tokenizers are a tenth faster with numbers in place of their named constants.
const foldConstants = {
  toplevel: true,
  compress: { defaults: false, evaluate: true, reduce_vars: true, unused: true },
  mangle: false,
  format: { beautify: true, indent_level: 2 },
}
const foldParser = { renderChunk: (code, { name }) => (name === "parser" ? minify(code, foldConstants) : null) }

const codeOutput = (format, extension) => ({
  ...output(format, extension),
  manualChunks,
  // Merging small files would leave imports for their effects alone, of which bundlers warn.
  experimentalMinChunkSize: 0,
  plugins: [foldParser],
  exports: "named",
})

export default [
  {
    input: { ...input, ...innerEntries },
    external,
    plugins: [...plugins, kotlinLicence],
    treeshake,
    onwarn,
    output: [codeOutput("es", "js"), codeOutput("cjs", "cjs")],
  },
  { input, external, plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  commandBuild,
  ...embedBuilds,
]
