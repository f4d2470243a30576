import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"

/** Copies the files that git does not ignore, and the named folders that it does. */
export function copyRepository(folder, ...ignoredFolders) {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
  const files = listing.toString().split("\0").filter(fs.existsSync)
  for (const file of [...files, ...ignoredFolders]) fs.cpSync(file, path.join(folder, file), { recursive: true })
}

export function editManifest(folder, edit) {
  const file = path.join(folder, "package.json")
  const manifest = JSON.parse(fs.readFileSync(file, "utf8"))
  edit(manifest)
  fs.writeFileSync(file, JSON.stringify(manifest, null, 2))
}
