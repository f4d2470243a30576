import path from "node:path"
import { dts } from "rollup-plugin-dts"
import { embedBuilds } from "./scripts/build/embed.js"
import { onwarn, plugins } from "./scripts/build/typescript.js"

const input = {
  index: "src/index.ts",
  stdlib: "src/typed-completion/index.ts",
  ...Object.fromEntries(
    ["lint", "analysis", "theme", "html", "playground"].map(name => [name, `src/${name}/index.ts`]),
  ),
}

// A second copy of @codemirror/state in a page breaks the editor, so only the standalone script has one.
const external = /^@(codemirror|lezer)\/|^lz-string$/

const output = (format, extension) => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  // Code that entry points share is named after the folder it comes from.
  chunkFileNames: ({ moduleIds }) => `shared/${path.basename(path.dirname(moduleIds.at(-1)))}-[hash:6].${extension}`,
  hoistTransitiveImports: false,
})

// A bundler drops whole files more surely than parts of them. So these, with what they import, get their own.
const manualChunks = { numbers: ["src/lint/numbers/analyze.ts"], language: ["src/language/language.ts"] }

const codeOutput = (format, extension) => ({ ...output(format, extension), manualChunks, exports: "named" })

export default [
  { input, external, plugins, onwarn, output: [codeOutput("es", "js"), codeOutput("cjs", "cjs")] },
  { input, external, plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  ...embedBuilds,
]
