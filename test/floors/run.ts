// `npm run test:floors [-- vitest arguments]`: the type check and the unit tests of the parser and the editor, in a
// scratch copy of the repository that has the oldest CodeMirror and Lezer that package.json allows.

import assert from "node:assert/strict"
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { floors, installedCopies, singleCopies } from "../support/floors"
import { copyRepository, editManifest } from "../support/repository"

/** The tests use these beside ours. Their newer releases need more than the floors. */
const contemporaries = {
  "@codemirror/legacy-modes": "6.4.2",
}

/** It compares our keys with those of @codemirror/lsp-client, which needs a newer view than the floor. */
const lspClientTest = "test/analysis/lsp-client.test.ts"

/** The overrides keep other packages from bringing newer copies of their own. */
function pinVersions(folder) {
  editManifest(folder, manifest => {
    Object.assign(manifest.dependencies, floors)
    Object.assign(manifest.devDependencies, contemporaries)
    manifest.overrides = { ...floors, ...contemporaries }
  })
}

function succeeds(folder, command, ...args) {
  return spawnSync(command, args, { cwd: folder, stdio: "inherit" }).status === 0
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-floors-"))
try {
  copyRepository(scratch, "generated")
  fs.rmSync(path.join(scratch, lspClientTest))
  pinVersions(scratch)
  assert(succeeds(scratch, "npm", "install", "--ignore-scripts", "--no-audit", "--no-fund"), "npm install failed")
  assert.deepEqual(installedCopies(scratch), singleCopies(floors))
  console.table(floors)
  const typesHold = succeeds(scratch, "npx", "tsc")
  const given = process.argv.slice(2)
  const testsPass = succeeds(scratch, "npx", "vitest", "run", "--project", given.length ? "unit" : "floors", ...given)
  if (!typesHold || !testsPass) process.exitCode = 1
} finally {
  fs.rmSync(scratch, { recursive: true })
}
