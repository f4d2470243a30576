import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http"
import { Refusal } from "./requests"

export function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, {
    "Content-Type": `${type}; charset=utf-8`,
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    // An isolated page gets a finer clock, which the timings need.
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  })
  response.end(body)
}

export function sendJson(response: ServerResponse, value: object, status = 200): void {
  send(response, status, "application/json", JSON.stringify(value))
}

export const pathOf = ({ url = "/" }: IncomingMessage): string => url.split("?")[0]

/**
 * The body has the members of both of kotlin-compiler-server's refusals: the compiler's, and the
 * completion service's.
 */
export function sendFailure(response: ServerResponse, error: unknown): void {
  if (response.destroyed) return
  if (!(error instanceof Refusal)) console.error(error)
  const { status, message } = error instanceof Refusal ? error : new Refusal(500, "The server failed.")
  const title = STATUS_CODES[status]
  const timestamp = new Date().toISOString()
  const path = pathOf(response.req)
  sendJson(response, { timestamp, status, error: title, message, path, title, detail: message }, status)
}
