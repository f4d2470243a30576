// Serves the built demo, and runs Kotlin for it over the kotlin-compiler-server protocol.

import { once } from "node:events"
import fs from "node:fs/promises"
import http from "node:http"
import type { AddressInfo } from "node:net"
import os from "node:os"
import path from "node:path"
import { compilerVersion, hasJava } from "../../scripts/kotlin-compiler"
import { defaultLimits, type Limits } from "./limits"
import { checkCaller, readProgram, Refusal } from "./requests"
import { runProgram } from "./run-program"

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number
  java?: boolean
  limits?: Partial<Limits>
  /** Where the folders for runs are made. */
  scratch?: string
}

export interface DemoServer {
  readonly url: string
  readonly java: boolean
  /** Stops the runs under way, and settles once their files are gone. */
  close(): Promise<void>
}

const site = path.join(import.meta.dirname, "../../site")

const contentTypes: Record<string, string> = { html: "text/html", js: "text/javascript", css: "text/css" }

function send(response: http.ServerResponse, status: number, type: string, body: string): void {
  response
    .writeHead(status, {
      "Content-Type": `${type}; charset=utf-8`,
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
      "X-Frame-Options": "DENY",
      // An isolated page gets a finer clock, which the timings need.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    })
    .end(body)
}

async function sendFile(response: http.ServerResponse, route: string, java: boolean): Promise<void> {
  const [, name, extension] = /^\/([\w.-]+\.(html|js|css))$/.exec(route === "/" ? "/index.html" : route) ?? []
  let text = name && (await fs.readFile(path.join(site, name), "utf8").catch(() => ""))
  if (!text) throw new Refusal(404, "There is no such page.")
  if (name === "embed.html") {
    text = text.replace('data-running="static"', `data-running="${java ? "java" : "no-java"}"`)
    if (java) text = text.replace('data-server=""', 'data-server="/"')
  }
  send(response, 200, contentTypes[extension], text)
}

export async function startServer({
  port,
  java = hasJava(),
  limits: ownLimits,
  scratch = os.tmpdir(),
}: ServerOptions): Promise<DemoServer> {
  const limits = { ...defaultLimits, ...ownLimits },
    runs = new Set<Promise<unknown>>()

  async function run(request: http.IncomingMessage, response: http.ServerResponse): Promise<unknown> {
    const callerLeft = new AbortController()
    response.on("close", () => callerLeft.abort())
    const program = await readProgram(request, limits)
    if (!java) throw new Refusal(503, "Java is not installed.")
    if (runs.size >= limits.parallelRuns)
      throw new Refusal(429, "Too many programs are running. Try again in a moment.")
    const reply = runProgram(program, scratch, limits, callerLeft.signal).finally(() => runs.delete(reply))
    runs.add(reply)
    return reply
  }

  async function respond(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    checkCaller(request)
    const [route] = request.url!.split("?"),
      isRun = /^\/api\/(?:[\w.-]+\/)?compiler\/run$/.test(route)
    if (request.method !== (isRun ? "POST" : "GET")) throw new Refusal(405, "This method is not allowed here.")
    if (isRun) send(response, 200, "application/json", JSON.stringify(await run(request, response)))
    else if (route === "/versions")
      send(response, 200, "application/json", JSON.stringify([{ version: compilerVersion, latestStable: true }]))
    else await sendFile(response, route, java)
  }

  const server = http.createServer({ requestTimeout: 30_000, headersTimeout: 10_000 }, (request, response) => {
    respond(request, response).catch((error: unknown) => {
      if (response.destroyed) return
      if (!(error instanceof Refusal)) console.error(error)
      const { status, message } = error instanceof Refusal ? error : new Refusal(500, "The server failed.")
      send(
        response,
        status,
        "application/json",
        JSON.stringify({ status, title: http.STATUS_CODES[status], detail: message }),
      )
    })
  })
  await once(server.listen(port, "127.0.0.1"), "listening")

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    java,
    async close() {
      server.close()
      server.closeAllConnections()
      await Promise.allSettled(runs)
    },
  }
}
