import { chromium } from "playwright-core"
import { requireChromium } from "./require"

export function launchChromium() {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
  return chromium.launch({ executablePath: requireChromium(), args })
}
