// Pages with samples, and a made-up kotlin-compiler-server for them.

import { origin, script, serve, visitHtml } from "./harness"

export const Script = `<script src="${script}"></script>`
export const Light = "rgb(255, 255, 255)"
export const Dark = "rgb(43, 43, 43)"

export const folded =
  "\n  val hidden = 1\n  fun main() {\n      //sampleStart\n      println(hidden)\n      //sampleEnd\n  }\n"

/** The program of `folded`, with another sample. */
export const whole = sample => `val hidden = 1\nfun main() {\n${sample}\n}`

/** Points at each editable sample, and waits until the light script has given it the editor and the analysis. */
export async function loadAllParts(page) {
  const editable = page.locator(".kotlin-playground:has(.kotlin-playground-reset)")
  if (!(await editable.count())) return
  await editable.evaluateAll(async samples => {
    for (const sample of samples) sample.dispatchEvent(new PointerEvent("pointerdown"))
    const hasArrived = ({ name }) => name.includes("/analysis-")
    const isDone = () =>
      performance.getEntriesByType("resource").some(hasArrived) &&
      !document.querySelector("script[src*='/analysis-']") &&
      samples.every(sample => sample.querySelector(".cm-editor"))
    while (!isDone()) await new Promise(requestAnimationFrame)
  })
}

export async function openSamples(html, options) {
  const page = await visitHtml(`${html}<script src="${script}" data-selector=".kotlin"></script>`, options)
  await page.waitForSelector(".kotlin-playground")
  await loadAllParts(page)
  return page
}

export const openSample = (attributes, code, options) =>
  openSamples(`<pre class="kotlin" ${attributes}>${code}</pre>`, options)

const callbacks = "onOpenConsole onRun onError onCloseConsole onTestPassed onTestFailed getJsCode".split(" ")

/** Starts every `<pre>` with a server. The page has `samples`, the first of them as `sample`, and `calls`. */
export async function openWithServer(html, options = {}, pageOptions = {}) {
  const page = await visitHtml(html + Script, { allowed: /Failed to load resource/, ...pageOptions })
  await page.evaluate(
    async ([options, callbacks]) => {
      window.calls = []
      for (const name of callbacks) options[name] = (...values) => window.calls.push([name, ...values].join(" "))
      window.samples = await window.KotlinPlayground("pre", options)
      window.sample = window.samples[0]
    },
    [{ server: origin, ...options }, callbacks],
  )
  await loadAllParts(page)
  return page
}

export const getCode = page => page.evaluate("document.querySelector('.kotlin').KotlinPlayground.getCode()")
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click()
export const output = scope => scope.getByRole("status").textContent()
export const background = page =>
  page.locator(".cm-editor").evaluate(editor => getComputedStyle(editor).backgroundColor)

/** The text before the cursor of `sample` on its line, and the text after it. */
export const cursorLine = page =>
  page.evaluate(() => {
    const { doc, selection } = window.sample.view.state
    const { from, to } = doc.lineAt(selection.main.head)
    return `${doc.sliceString(from, selection.main.head)}¦${doc.sliceString(selection.main.head, to)}`
  })

export const json =
  (body, status = 200) =>
  (_, response) =>
    response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body))

export const printed = text => ({ text: `<outStream>${text}</outStream>`, errors: {}, exception: null })

export const message = (line, from, to, severity = "ERROR") => ({
  message: `m${line}`,
  severity,
  interval: { start: { line, ch: from }, end: { line, ch: to } },
})

export const api = (route, version = "2.0.0") => `/api/${version}/compiler/${route}`

/** Notes each request as `{ body, response }`. Without `reply` it is left waiting for the test to answer. */
export function record(path, reply) {
  const requests = []
  serve(path, async (request, response) => {
    requests.push({ body: JSON.parse(Buffer.concat(await request.toArray())), response })
    if (reply) json(reply)(request, response)
  })
  return requests
}

serve("/versions", json([{ version: "1.9.0" }, { version: "2.0.0", latestStable: true }]))
