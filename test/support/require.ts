// The programs that some tests need. Each function says what to install if its program is missing.

import { spawnSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"

export function requireJdk() {
  const version = /javac (\d+)/.exec(spawnSync("javac", ["-version"], { encoding: "utf8" }).stdout ?? "")
  if (!(version?.[1] >= 17))
    throw new Error(
      "These tests need a JDK, 17 or later, on the PATH. On Debian or Ubuntu: apt-get install default-jdk-headless",
    )
}

export function findChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap(folder => ["chromium", "chromium-browser", "google-chrome"].map(name => path.join(folder, name)))
  return (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find(file => fs.existsSync(file))
}

export function requireChromium() {
  const file = findChromium()
  if (!file)
    throw new Error(
      "These tests need Chromium. Install it (on Debian: apt-get install chromium), " +
        "or set CHROMIUM to the path of a Chrome.",
    )
  return file
}
