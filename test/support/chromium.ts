import { chromium } from "playwright-core"
import { requireChromium } from "./require"

/** They keep Chromium off the network. */
export const quietFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
]

export function launchChromium() {
  return chromium.launch({ executablePath: requireChromium(), args: quietFlags })
}
