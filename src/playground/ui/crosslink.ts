// The link that opens a sample on play.kotlinlang.org.

import LZString from "lz-string"
import type { Settings } from "../markup/settings"
import { say } from "../phrases"
import { part } from "./dom"

const Address = "https://play.kotlinlang.org/editor/v1/"

/** As in Kotlin Playground, it holds the page's code and not the reader's edits. */
export function crosslink(code: string, settings: Settings): HTMLElement {
  const project = {
    code,
    targetPlatform: settings.target.id,
    compilerVersion: settings.forcedVersion ?? settings.wantedVersions[0],
  }
  const link = part("a", "crosslink", say(settings, "crosslink"))
  link.href = Address + encodeURIComponent(LZString.compressToBase64(JSON.stringify(project)))
  link.target = "_blank"
  link.rel = "noopener"
  return link
}
