// One small driver for each browser engine: `goto`, `evaluate`, `click`, `type`, `press` and `close`.

import { spawn } from "node:child_process"
import { once } from "node:events"
import net from "node:net"
import puppeteer from "puppeteer-core"
import { vi } from "vitest"
import { quietFlags } from "./chromium"
import { requireChromium, requireFirefox, requireWebKitDriver, requireXvfb } from "./require"

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ timeout: 180_000, ...options })
  const page = await browser.newPage()
  return {
    goto: url => page.goto(url, { timeout: 0 }),
    evaluate: expression => page.evaluate(expression),
    click: selector => page.click(selector),
    type: text => page.keyboard.type(text),
    async press(chord) {
      const keys = chord.split("+")
      for (const key of keys) await page.keyboard.down(key)
      for (const key of keys.reverse()) await page.keyboard.up(key)
    },
    close: () => browser.close(),
  }
}

async function freePort() {
  const server = net.createServer()
  await once(server.listen(0, "127.0.0.1"), "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

/** WebDriver's codes for named keys. */
const keyCodes = { Backspace: "\uE003", Enter: "\uE006", Control: "\uE009", Space: " ", F2: "\uE032" }

const keyActions = (type, keys) => keys.map(key => ({ type, value: keyCodes[key] ?? key }))

/** Puppeteer has no WebKit, so this speaks WebDriver to WebKitGTK. */
async function launchWebKit() {
  const port = await freePort()
  const driver = spawn(requireXvfb(), ["-a", requireWebKitDriver(), `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  })
  const stop = () => process.kill(-driver.pid)

  async function send(path, body, method = "POST") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`)
    return value
  }

  let session
  try {
    await vi.waitFor(() => send("/status", undefined, "GET"), { timeout: 120_000 })
    session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`
  } catch (error) {
    stop()
    throw error
  }
  const sendKeys = actions => send(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions }] })
  const stroke = keys => [...keyActions("keyDown", keys), ...keyActions("keyUp", keys.toReversed())]
  return {
    goto: url => send(`${session}/url`, { url }),
    evaluate: expression => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    async click(selector) {
      const element = await send(`${session}/element`, { using: "css selector", value: selector })
      await send(`${session}/element/${Object.values(element)[0]}/click`, {})
    },
    type: text => sendKeys([...text].flatMap(character => stroke([character]))),
    press: chord => sendKeys(stroke(chord.split("+"))),
    close: () => send(session, undefined, "DELETE").finally(stop),
  }
}

const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : []

export const engines = {
  // Puppeteer gives a sandboxed frame no process of its own, as Chromium on a phone does not.
  Chromium: () => withPuppeteer({ executablePath: requireChromium(), args: [...quietFlags, ...asRoot] }),
  Firefox: () => withPuppeteer({ browser: "firefox", executablePath: requireFirefox() }),
  WebKit: launchWebKit,
}
