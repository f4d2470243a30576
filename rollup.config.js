import commonjs from "@rollup/plugin-commonjs"
import { nodeResolve } from "@rollup/plugin-node-resolve"
import path from "node:path"
import { dts } from "rollup-plugin-dts"
import esbuild from "rollup-plugin-esbuild"
import { inlineConstants } from "./scripts/inline-constants.js"
import { squeeze } from "./scripts/squeeze/index.js"

const input = {
  index: "src/index.ts",
  stdlib: "src/typed-completion/index.ts",
  ...Object.fromEntries(
    ["lint", "analysis", "theme", "html", "playground"].map(name => [name, `src/${name}/index.ts`]),
  ),
}

// A second copy of @codemirror/state in a page breaks the editor, so only the standalone script has one.
const external = /^@(codemirror|lezer)\/|^lz-string$/

const plugins = [nodeResolve({ extensions: [".ts", ".js"] }), esbuild({ target: "es2021" }), inlineConstants()]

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

// Names, types and calls are defined by one another, so the resolver's files are too.
function onwarn(warning, warn) {
  const isInResolver = warning.code === "CIRCULAR_DEPENDENCY" && warning.ids.every(id => id.includes("semantics"))
  if (!isInResolver) warn(warning)
}

/** Pays a tenth of a second at the library's first use for ten kilobytes less to download. */
const compressedLibrary = {
  name: "compressed-library",
  resolveId: source => (source.endsWith("/generated/library") ? path.resolve("generated/library.compressed.ts") : null),
}

const script = (entry, name, credits) => ({
  input: `src/playground/standalone/${entry}.ts`,
  plugins: [compressedLibrary, ...plugins, commonjs({ include: /lz-string/ })],
  onwarn,
  output: {
    file: `dist/${name}.min.js`,
    format: "iife",
    plugins: [squeeze(`/*! codemirror-lang-kotlin, with ${credits}. MIT licence. */`)],
  },
})

export default [
  { input, external, plugins, onwarn, output: [codeOutput("es", "js"), codeOutput("cjs", "cjs")] },
  { input, external, plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  script("main", "playground", "CodeMirror and Lezer (Marijn Haverbeke and others) and lz-string (Pieroxy)"),
  script("modes", "playground-modes", "CodeMirror's legacy modes (Marijn Haverbeke and others)"),
]
