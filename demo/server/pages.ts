// Serves the built demo.

import fs from "node:fs/promises"
import type { ServerResponse } from "node:http"
import path from "node:path"
import { Refusal } from "./requests"
import { send } from "./responses"

const site = path.join(import.meta.dirname, "../../site")

const contentTypes: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" }

export async function sendPage(response: ServerResponse, urlPath: string, java: boolean): Promise<void> {
  const name = urlPath === "/" ? "index.html" : urlPath.slice(1)
  const type = contentTypes[path.extname(name)]
  const isServed = type && /^(embed\/)?[\w.-]+$/.test(name)
  const text = isServed ? await fs.readFile(path.join(site, name), "utf8").catch(() => "") : ""
  if (!text) throw new Refusal(404, "There is no such page.")
  send(response, 200, type, name === "embed.html" ? connectToServer(text, java) : text)
}

/** As built, the page says that it is static and has no server. */
function connectToServer(html: string, java: boolean): string {
  if (!java) return html.replace('data-running="static"', 'data-running="no-java"')
  return html.replace('data-running="static"', 'data-running="java"').replace('data-server=""', 'data-server="/"')
}
