// The oldest CodeMirror and Lezer that package.json allows.

import fs from "node:fs"
import path from "node:path"

const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"))

/** By package name. A page must have only one copy of each of these. */
export const floors = Object.fromEntries(
  Object.entries(dependencies)
    .filter(([name]) => /^@(codemirror|lezer)\//.test(name))
    .map(([name, range]) => [name, range.replace(/^\^/, "")]),
)

/** For each package of `floors`, the version of every copy that npm has installed in a folder. */
export function installedCopies(folder) {
  const { packages } = JSON.parse(fs.readFileSync(path.join(folder, "package-lock.json"), "utf8"))
  const versionsOf = name =>
    Object.entries(packages)
      .filter(([place]) => place.endsWith(`node_modules/${name}`))
      .map(([, { version }]) => version)
  return Object.fromEntries(Object.keys(floors).map(name => [name, versionsOf(name)]))
}

/** What `installedCopies` gives if those versions are installed, each once. */
export function singleCopies(versions) {
  return Object.fromEntries(Object.entries(versions).map(([name, version]) => [name, [version]]))
}
