// `npm run test:compiler [-- file or folder…]`. With places named, only they are compared.

import { spawnSync } from "node:child_process"
import path from "node:path"
import { requireJdk } from "../support/require"

requireJdk()
const places = process.argv
  .slice(2)
  .map(place => (place === "stdlib" ? place : path.resolve(process.env.INIT_CWD ?? ".", place)))
const command = [
  "node_modules/vitest/vitest.mjs",
  "run",
  "--project",
  "compiler",
  ...(places.length ? ["conformance"] : []),
]
const env = places.length ? { ...process.env, KOTLIN_PLACES: JSON.stringify(places) } : process.env
process.exit(spawnSync(process.execPath, command, { env, stdio: "inherit" }).status ?? 1)
