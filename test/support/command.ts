// Runs a subcommand of the package's command in this process, in a folder of its own.

import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { onTestFinished, vi } from "vitest"

/** Writes files by their names, and gives their folder. */
export function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-command-"))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
  return folder
}

/** An argument that starts with `./` lies in the folder, whose path is left out of what is printed. */
export async function runCommand(run, folder, args) {
  const printed = { stdout: "", stderr: "" }
  const spies = Object.keys(printed).map(stream =>
    vi
      .spyOn(process[stream], "write")
      .mockImplementation(text => !!(printed[stream] += text.replaceAll(`${folder}/`, ""))),
  )
  try {
    await run(args.map(arg => (arg.startsWith("./") ? path.join(folder, arg) : arg)))
    return { ...printed, status: process.exitCode ?? 0 }
  } finally {
    process.exitCode = undefined
    for (const spy of spies) spy.mockRestore()
  }
}
