// `npm run test:floors [-- vitest arguments]`: the type check and the unit tests, in a scratch copy of the
// repository that has the oldest CodeMirror and Lezer that package.json allows.

import assert from "node:assert/strict"
import { execFileSync, spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { floors, installedCopies, singleCopies } from "../support/floors"

/** The tests use these beside ours. Their newer releases need more than the floors. */
const contemporaries = {
  "@codemirror/legacy-modes": "6.4.2",
}

/** It compares our keys with those of @codemirror/lsp-client, which needs a newer view than the floor. */
const lspClientTest = "test/analysis/lsp-client.test.ts"

function copyRepository(folder) {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
  const files = listing.toString().split("\0").filter(fs.existsSync)
  for (const file of [...files, "generated"]) fs.cpSync(file, path.join(folder, file), { recursive: true })
}

/** The overrides keep other packages from bringing newer copies of their own. */
function pinVersions(folder) {
  const file = path.join(folder, "package.json")
  const manifest = JSON.parse(fs.readFileSync(file, "utf8"))
  Object.assign(manifest.dependencies, floors)
  Object.assign(manifest.devDependencies, contemporaries)
  manifest.overrides = { ...floors, ...contemporaries }
  fs.writeFileSync(file, JSON.stringify(manifest, null, 2))
}

function succeeds(folder, command, ...args) {
  return spawnSync(command, args, { cwd: folder, stdio: "inherit" }).status === 0
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-floors-"))
try {
  copyRepository(scratch)
  fs.rmSync(path.join(scratch, lspClientTest))
  pinVersions(scratch)
  assert(succeeds(scratch, "npm", "install", "--ignore-scripts", "--no-audit", "--no-fund"), "npm install failed")
  assert.deepEqual(installedCopies(scratch), singleCopies(floors))
  console.table(floors)
  const typesHold = succeeds(scratch, "npx", "tsc")
  const testsPass = succeeds(scratch, "npx", "vitest", "run", "--project", "unit", ...process.argv.slice(2))
  if (!typesHold || !testsPass) process.exitCode = 1
} finally {
  fs.rmSync(scratch, { recursive: true })
}
