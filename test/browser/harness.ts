// Chromium, and a server on loopback for the pages and the replies that a test makes up.

import { once } from "node:events"
import fs from "node:fs"
import http from "node:http"
import axe from "axe-core"
import { build } from "esbuild"
import { afterAll, afterEach, expect } from "vitest"
import { launchChromium } from "../support/chromium"

const browser = await launchChromium(),
  routes = new Map()
let consoleErrors = []

const server = http.createServer((request, response) => {
  const route = routes.get(request.url)
  if (typeof route === "function") return route(request, response)
  const type = request.url.endsWith(".js") ? "text/javascript" : request.url.endsWith(".css") ? "text/css" : "text/html"
  response.writeHead(route ? 200 : 404, { "Content-Type": `${type}; charset=utf-8` }).end(route)
})
await once(server.listen(0, "127.0.0.1"), "listening")

export const origin = `http://127.0.0.1:${server.address().port}`

/** Serves a text, or answers with a request handler. */
export const serve = (path, route) => routes.set(path, route)

/** The handler that answers with a script from `dist`. */
export const builtFile = name => (_, response) =>
  response.writeHead(200, { "Content-Type": "text/javascript" }).end(fs.readFileSync(`dist/${name}`))

export const embedFiles = fs.readdirSync("dist/embed").map(name => `embed/${name}`)

for (const name of ["playground.min.js", "playground-modes.min.js", ...embedFiles]) serve(`/${name}`, builtFile(name))

export const LightScript = "/embed/playground.js"
export const FullScript = "/playground.min.js"

/** The script under test. A test of something in which the two differ names both. */
export const script = LightScript

afterEach(async () => {
  for (const context of browser.contexts()) await context.close()
  const errors = consoleErrors
  consoleErrors = []
  expect(errors).toEqual([])
})

afterAll(async () => {
  await browser.close()
  server.closeAllConnections()
  server.close()
})

/** Any error in the page's console fails the test, except those that `allowed` matches. */
export async function visit(url, { allowed, waitUntil, ...options } = {}) {
  const page = await (await browser.newContext(options)).newPage()
  page.setDefaultTimeout(30_000)
  page.on("pageerror", error => consoleErrors.push(error.stack))
  page.on(
    "console",
    message => message.type() === "error" && !allowed?.test(message.text()) && consoleErrors.push(message.text()),
  )
  await page.goto(url, { waitUntil })
  return page
}

export function visitHtml(body, options) {
  serve(
    "/",
    `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,"><body><main>${body}</main>`,
  )
  return visit(origin, options)
}

/** Runs a module that imports the built package by its name. */
export async function visitModule(contents, body = "") {
  const {
    outputFiles: [bundle],
  } = await build({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, format: "esm", write: false })
  serve("/module.js", bundle.text)
  return visitHtml(`${body}<script type="module" src="/module.js"></script>`)
}

/** The code that shows, in editors and in listings. */
export async function visibleCode(scope) {
  const pieces = await scope.locator(".cm-line, div.kotlin-playground-frame, .kotlin-playground-text").allTextContents()
  return pieces.map(piece => piece.replace(/\n$/, "")).join("\n")
}

/** Waits until `read` gives what the matcher wants. */
export const eventually = (read, timeout = 30_000) => expect.poll(read, { timeout })

export async function expectAccessible(page) {
  // axe fails on a page that changes under it, and lint marks come a moment after an edit.
  await page.evaluate(
    () =>
      new Promise(resolve => {
        let timer = setTimeout(resolve, 800)
        new MutationObserver(() => {
          clearTimeout(timer)
          timer = setTimeout(resolve, 800)
        }).observe(document.body, { childList: true, subtree: true })
      }),
  )
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate("axe.run()")
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical")
  expect(serious.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    [],
  )
}
