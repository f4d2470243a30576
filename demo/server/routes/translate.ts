// `translate`: compiles a program to JS or Wasm, as one text that the client runs.

import fs from "node:fs"
import path from "node:path"
import { compile, failureReply, link, ModuleName } from "../compiler/compile"
import type { Job } from "../job"

export async function translate(job: Job): Promise<object> {
  const isWasm = job.program.target === "wasm"
  // The binary is inside jsCode. Older servers sent it here, and clients still decode this member.
  const noCode = isWasm ? { jsCode: null, wasm: "", wat: null } : { jsCode: null }

  const compiled = await compile(job)
  if (!compiled.succeeded) return { ...noCode, ...failureReply(compiled) }
  const folder = path.join(job.folder, "linked")
  const linked = await link(job, folder)
  if (!linked.succeeded) return { ...noCode, ...failureReply(linked) }

  const jsCode = isWasm ? wasmModule(folder) : jsScript(folder)
  return { ...noCode, jsCode, errors: compiled.errors, exception: null, text: "" }
}

/** Where the standard library chooses what `print` writes to. A program that never prints lacks this line. */
const outputChoice = /^( *output = )isNode \? .*$/m

/** A classic script whose value is what the program printed. */
function jsScript(folder: string): string {
  const script = fs.readFileSync(path.join(folder, `${ModuleName}.js`), "utf8")
  // `_` holds the module's exports.
  const buffered = script.replace(outputChoice, "$1_.output = new BufferedOutput();")
  return `${buffered}\n${ModuleName}.output?.buffer_1 ?? "";\n`
}

const WasmStart = "let wasmInstance;"

const WasmOutputToBuffer = `
if (typeof bufferedOutput !== "undefined") {
  importObject.js_code["kotlin.io.printImpl"] = text => { bufferedOutput.buffer += text }
  importObject.js_code["kotlin.io.printlnImpl"] = text => { bufferedOutput.buffer += text + "\\n" }
}
`

/**
 * An ES module that runs `main` when it is imported, and prints to `bufferedOutput` if the client has
 * declared that.
 */
function wasmModule(folder: string): string {
  const module = inlineFiles(folder, `${ModuleName}.mjs`)
  const buffered = module.replace(WasmStart, WasmOutputToBuffer + WasmStart)
  return `${buffered}\nexport function instantiate() {}\n`
}

/** The imports of the compiler's own modules, and the address from which a browser fetches the binary. */
const fileReference = new RegExp(`(?<=from |new URL\\()'\\./(${ModuleName}\\.(?:wasm|[\\w-]+\\.mjs))'`, "g")

/** The text of a module, with a data: URL in place of each file beside it that it names. */
function inlineFiles(folder: string, name: string): string {
  const module = fs.readFileSync(path.join(folder, name), "utf8")
  return module.replace(fileReference, (_, file: string) => `'${dataUrl(folder, file)}'`)
}

function dataUrl(folder: string, name: string): string {
  const isBinary = name.endsWith(".wasm")
  const type = isBinary ? "application/wasm" : "text/javascript"
  const bytes = isBinary ? fs.readFileSync(path.join(folder, name)) : Buffer.from(inlineFiles(folder, name))
  return `data:${type};base64,${bytes.toString("base64")}`
}
