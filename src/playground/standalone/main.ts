// The entry point of dist/playground.min.js.

import { playground, type PlaygroundOptions } from ".."

Object.assign(window, { KotlinPlayground: playground })

const { selector, server, timeout, version, theme, args } = document.currentScript?.dataset ?? {}

if (selector) {
  const options: PlaygroundOptions = { server, timeout: Number(timeout), version, theme, args }
  const start = (): void => void playground(selector, options)
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start)
  else start()
}
