// How every build reads the source.

import { nodeResolve } from "@rollup/plugin-node-resolve"
import esbuild from "rollup-plugin-esbuild"

export const pluginsFor = target => [nodeResolve({ extensions: [".ts", ".js"] }), esbuild({ target })]

export const plugins = pluginsFor("es2021")

// Names, types and calls are defined by one another, so the resolver's files are too.
export function onwarn(warning, warn) {
  const isInResolver = warning.code === "CIRCULAR_DEPENDENCY" && warning.ids.every(id => id.includes("semantics"))
  if (!isInResolver) warn(warning)
}

/** No module has effects, so importing the resolver's face brings in only the parts that are used. */
export const treeshake = { moduleSideEffects: false }
