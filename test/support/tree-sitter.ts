// The peer that the benchmark and the measurements compare with.

import { Language, Parser } from "web-tree-sitter"

export const wasmFiles = {
  runtime: "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  grammar: "node_modules/@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm",
}

export async function loadTreeSitter() {
  await Parser.init()
  return new Parser().setLanguage(await Language.load(wasmFiles.grammar))
}
