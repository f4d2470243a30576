// Serves the built demo, and runs Kotlin for it over the kotlin-compiler-server protocol.

import { once } from "node:events"
import http from "node:http"
import type { AddressInfo } from "node:net"
import { compilerVersion } from "../../scripts/kotlin-compiler"
import { admitCaller, localOrigin } from "./callers"
import { sendPage } from "./pages"
import { readProgram, Refusal } from "./requests"
import { pathOf, sendFailure, sendJson } from "./responses"
import { findRoute } from "./routes"
import { Service, type ServiceOptions } from "./service"

export interface ServerOptions extends ServiceOptions {
  /** 0 takes any free port. */
  port: number
  /** Other pages on this machine that may use the server, such as `http://localhost:5173`. */
  allowedOrigins?: readonly string[]
}

export interface DemoServer {
  readonly url: string
  readonly java: boolean
  readonly junit: boolean
  /** Starts the compiler now, which otherwise waits for the first request. */
  warmUp(): void
  /** Stops the compiler and the runs under way, and settles once their files are gone. */
  close(): Promise<void>
}

async function respond(service: Service, request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
  // A browser asks this way whether a page of another origin may post.
  if (request.method === "OPTIONS") return void response.writeHead(204).end()
  const urlPath = pathOf(request)
  const route = findRoute(urlPath)
  if (request.method !== (route ? "POST" : "GET")) throw new Refusal(405, "This method is not allowed here.")
  if (urlPath === "/versions") return sendJson(response, [{ version: compilerVersion, latestStable: true }])
  if (!route) return sendPage(response, urlPath, service.java)

  const callerLeft = new AbortController()
  response.on("close", () => callerLeft.abort())
  const program = await readProgram(request, route.targets, service.limits)
  sendJson(response, await service.answer(route, program, callerLeft.signal))
}

export async function startServer({ port, allowedOrigins = [], ...options }: ServerOptions): Promise<DemoServer> {
  const origins = allowedOrigins.map(localOrigin)
  const service = new Service(options)

  async function serve(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    admitCaller(request, response, origins)
    await respond(service, request, response)
  }

  const server = http.createServer({ requestTimeout: 30_000, headersTimeout: 10_000 }, (request, response) => {
    serve(request, response).catch((error: unknown) => sendFailure(response, error))
  })
  await once(server.listen(port, "127.0.0.1"), "listening")

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    java: service.java,
    junit: service.junit.length > 0,
    warmUp: () => service.warmUp(),
    async close() {
      server.close()
      server.closeAllConnections()
      await service.close()
    },
  }
}
