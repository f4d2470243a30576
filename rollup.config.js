import { nodeResolve } from "@rollup/plugin-node-resolve"
import { dts } from "rollup-plugin-dts"
import esbuild from "rollup-plugin-esbuild"

const input = {
  index: "src/index.ts",
  lint: "src/lint/index.ts",
}

// A second copy of @codemirror/state in a page breaks the editor, so only the standalone script has one.
const external = /^@(codemirror|lezer)\//

const output = (format, extension) => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared/[name]-[hash].${extension}`,
})

export default [
  {
    input,
    external,
    output: [output("es", "js"), output("cjs", "cjs")],
    plugins: [nodeResolve({ extensions: [".ts", ".js"] }), esbuild({ target: "es2021" })],
  },
  {
    input,
    external,
    output: [output("es", "d.ts"), output("es", "d.cts")],
    plugins: [dts()],
  },
]
