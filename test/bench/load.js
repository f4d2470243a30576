// What a page of samples costs its reader on a slow network, with each of the embed's scripts.

import { once } from "node:events"
import fs from "node:fs"
import http from "node:http"
import { gzipSync } from "node:zlib"
import { launchChromium } from "../support/chromium"
import { median } from "./race.js"

/** Lighthouse's slow 4G. */
const Network = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 7.5e5 / 8 }

const Visits = 3

/** For the parts that follow the first colour. */
const SettleMs = 3_000

/** The browser reports no shorter task. */
const LongTaskMs = 50

const scripts = ["embed/playground.js", "playground.min.js"]

const pages = {
  "1 editable": { count: 1, attributes: "" },
  "30 editable": { count: 30, attributes: "" },
  "300 editable": { count: 300, attributes: "" },
  "30 read-only": { count: 30, attributes: "data-highlight-only" },
}

const program = index => `data class Planet(val name: String, val moons: Int)

fun main() {
    //sampleStart
    val planets = listOf(Planet("Earth", 1), Planet("Mars", ${index}))
    for (planet in planets.sortedBy { it.moons }) {
        println("\${planet.name}: \${planet.moons}")
    }
    //sampleEnd
}`

function htmlOf({ count, attributes }, script) {
  const samples = Array.from({ length: count }, (_, index) => `<p>Prose.<pre ${attributes}>${program(index)}</pre>`)
  return `<!doctype html>${samples.join("")}<script src="${script}" data-selector="pre"></script>`
}

/** Serves a page, and `dist` gzipped. Counts the bytes of the latter. */
async function startSite() {
  const zipped = new Map()
  const site = { html: "", bytes: 0 }
  const server = http.createServer(({ url }, response) => {
    if (!url.endsWith(".js")) return response.writeHead(200, { "Content-Type": "text/html" }).end(site.html)
    if (!zipped.has(url)) zipped.set(url, gzipSync(fs.readFileSync(`dist${url}`), { level: 9 }))
    site.bytes += zipped.get(url).length
    response.writeHead(200, { "Content-Type": "text/javascript", "Content-Encoding": "gzip" }).end(zipped.get(url))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() })
}

/** Runs in the page, before its own scripts. */
function watch() {
  window.tasks = []
  const noteTasks = list => window.tasks.push(...list.getEntries().map(task => task.duration))
  new PerformanceObserver(noteTasks).observe({ type: "longtask" })
  function look() {
    if (document.querySelector(".kt-keyword, .cm-line span")) window.coloured = performance.now()
    else requestAnimationFrame(look)
  }
  requestAnimationFrame(look)
}

async function visit(browser, site) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 800 } })
  await page.addInitScript(watch)
  const session = await page.context().newCDPSession(page)
  await session.send("Network.enable")
  await session.send("Network.emulateNetworkConditions", Network)
  site.bytes = 0
  await page.goto(site.url)
  await page.waitForFunction("window.coloured")
  await page.waitForTimeout(SettleMs)
  const { coloured, tasks } = await page.evaluate("({ coloured, tasks })")
  await session.send("HeapProfiler.collectGarbage")
  const { usedSize } = await session.send("Runtime.getHeapUsage")
  await page.close()
  return {
    "first colour, ms": coloured,
    "longest task, ms": Math.max(LongTaskMs, ...tasks),
    "gzipped, kB": site.bytes / 1e3,
    "heap, MB": usedSize / 1e6,
  }
}

/** A row for each page and script. Each figure is the median of some visits in which the reader touches nothing. */
export async function loadRows() {
  const browser = await launchChromium()
  const site = await startSite()
  const rows = {}
  try {
    for (const script of scripts) {
      for (const [pageName, page] of Object.entries(pages)) {
        site.html = htmlOf(page, script)
        const visits = []
        while (visits.length < Visits) visits.push(await visit(browser, site))
        const medians = Object.keys(visits[0]).map(figure => [figure, median(visits.map(each => each[figure]))])
        rows[`${script}, ${pageName}`] = Object.fromEntries(medians)
      }
    }
  } finally {
    site.close()
    await browser.close()
  }
  return rows
}
