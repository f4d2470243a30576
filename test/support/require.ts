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

/** The program that an environment variable names, or else the first of `names` on the PATH. */
function findProgram(variable, names) {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap(folder => names.map(name => path.join(folder, name)))
  return (process.env[variable] ? [process.env[variable]] : onPath).find(file => fs.existsSync(file))
}

function requireProgram(variable, names, debianPackages) {
  const file = findProgram(variable, names)
  if (!file)
    throw new Error(
      `These tests need ${names[0]}. Install it (on Debian: apt-get install ${debianPackages}), ` +
        `or set ${variable} to its path.`,
    )
  return file
}

const chromiumNames = ["chromium", "chromium-browser", "google-chrome"]

export const findChromium = () => findProgram("CHROMIUM", chromiumNames)
export const requireChromium = () => requireProgram("CHROMIUM", chromiumNames, "chromium")
export const requireFirefox = () => requireProgram("FIREFOX", ["firefox", "firefox-esr"], "firefox-esr")
export const requireWebKitDriver = () => requireProgram("WEBKIT_DRIVER", ["WebKitWebDriver"], "webkit2gtk-driver")
export const requireXvfb = () => requireProgram("XVFB_RUN", ["xvfb-run"], "xvfb xauth")
