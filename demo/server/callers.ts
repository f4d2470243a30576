// Decides whose requests are answered. The server runs code, so by default only its own pages may use it.

import type { IncomingMessage, ServerResponse } from "node:http"
import { Refusal } from "./requests"

/** The origin of an address on this machine. Throws for any other, since that site could then run code here. */
export function localOrigin(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (url && /^https?:$/.test(url.protocol) && ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname))
    return url.origin
  throw new Error(`Only a page on this machine can be allowed, such as http://localhost:5173. "${address}" is not one.`)
}

/**
 * Checking Origin stops other sites, and checking Host stops a site that has pointed its own name at this machine.
 * A page of one of `allowedOrigins` gets the headers that let it read the response.
 */
export function admitCaller(
  { headers: { host = "", origin }, socket }: IncomingMessage,
  response: ServerResponse,
  allowedOrigins: readonly string[],
): void {
  const ownHosts = [`localhost:${socket.localPort}`, `127.0.0.1:${socket.localPort}`]
  if (!ownHosts.includes(host)) throw new Refusal(403, "This server answers only to localhost.")
  if (origin === undefined || origin === `http://${host}`) return
  if (!allowedOrigins.includes(origin))
    throw new Refusal(403, "This server answers only its own pages, and those that --allow-origin names.")
  response.setHeader("Access-Control-Allow-Origin", origin)
  response.setHeader("Access-Control-Allow-Headers", "Content-Type")
}
