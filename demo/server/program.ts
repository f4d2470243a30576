import fs from "node:fs/promises"
import path from "node:path"
import type { Platform } from "./compiler/worker"

export interface SourceFile {
  readonly name: string
  readonly text: string
}

/** The platform of each `confType`. */
export const platforms = {
  java: "jvm",
  junit: "jvm",
  js: "js",
  "js-ir": "js",
  canvas: "js",
  wasm: "wasm",
} satisfies Record<string, Platform>

export type Target = keyof typeof platforms

export interface Program {
  readonly files: readonly SourceFile[]
  readonly args: readonly string[]
  readonly target: Target
}

export async function writeSources(files: readonly SourceFile[], folder: string): Promise<void> {
  for (const { name, text } of files) await fs.writeFile(path.join(folder, name), text)
}
