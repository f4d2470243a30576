// The scripts that a page loads with a tag. They hold their own CodeMirror.

import commonjs from "@rollup/plugin-commonjs"
import terser from "@rollup/plugin-terser"
import { onwarn, plugins } from "./typescript.js"

const script = (entry, name, credits) => ({
  input: `src/playground/standalone/${entry}.ts`,
  plugins: [...plugins, commonjs({ include: /lz-string/ })],
  onwarn,
  output: {
    file: `dist/${name}.min.js`,
    format: "iife",
    banner: `/*! codemirror-lang-kotlin, with ${credits}. MIT licence. */`,
    // ASCII, so that it works on a page in any encoding.
    plugins: [terser({ format: { ascii_only: true } })],
  },
})

export const embedBuilds = [
  script("main", "playground", "CodeMirror and Lezer (Marijn Haverbeke and others) and lz-string (Pieroxy)"),
  script("modes", "playground-modes", "CodeMirror's legacy modes (Marijn Haverbeke and others)"),
]
