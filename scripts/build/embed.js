// The scripts that a page loads with a tag. They hold their own CodeMirror.

import path from "node:path"
import commonjs from "@rollup/plugin-commonjs"
import terser from "@rollup/plugin-terser"
import { buildSync } from "esbuild"
import { onwarn, plugins, treeshake } from "./typescript.js"

const folder = "src/playground/standalone"

const credit = others => `/*! codemirror-lang-kotlin, with ${others}. MIT licence. */`
const fullCredit = credit("CodeMirror and Lezer (Marijn Haverbeke and others) and lz-string (Pieroxy)")

const emptyLoaders = new Map([
  [path.resolve("generated/docs/index.ts"), "export const standardDocs = {}"],
  [path.resolve("generated/platforms/index.ts"), "export const loaders = {}"],
])

/** The KDoc and the other platforms' libraries are loaded on demand, which a script that is copied alone cannot do. */
export const withoutParts = { name: "without-parts", load: id => emptyLoaders.get(id) }

const build = (entry, output, ...ownPlugins) => ({
  input: `${folder}/${entry}.ts`,
  plugins: [...ownPlugins, ...plugins, commonjs({ include: /lz-string/ })],
  // The light script's parts import from its first file.
  preserveEntrySignatures: "allow-extension",
  onwarn,
  treeshake,
  // ASCII, so that it works on a page in any encoding.
  output: { ...output, plugins: [terser({ compress: { passes: 2 }, format: { ascii_only: true } })] },
})

function loaderCode() {
  const options = { bundle: true, format: "iife", globalName: "loader", target: "es2021", write: false }
  return buildSync({ entryPoints: [`${folder}/loader.ts`], ...options }).outputFiles[0].text
}

/** AMD modules, each in a function that gives it `define`: from the loader, or from the tag that the loader made. */
const lightOutput = {
  dir: "dist/embed",
  format: "amd",
  entryFileNames: "playground.js",
  chunkFileNames: "[name]-[hash].js",
  banner: ({ isEntry }) => `${fullCredit}
    (() => {
    ${isEntry ? `${loaderCode()} const { define } = loader;` : "const { define } = document.currentScript;"}`,
  footer: "})();",
}

export const embedBuilds = [
  build("light", lightOutput),
  build("main", { file: "dist/playground.min.js", format: "iife", banner: fullCredit }, withoutParts),
  build("modes", {
    file: "dist/playground-modes.min.js",
    format: "iife",
    banner: credit("CodeMirror's legacy modes (Marijn Haverbeke and others)"),
  }),
]
