// `npm start`

import { spawn } from "node:child_process"
import { NoJUnit } from "./junit"
import { type DemoServer, startServer } from "./server"

const DefaultPort = 8000

async function listen(): Promise<DemoServer> {
  const { PORT } = process.env
  try {
    return await startServer({ port: Number(PORT || DefaultPort) })
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE"
    if (isTaken && !PORT) return startServer({ port: 0 })
    console.error(`Cannot listen on port ${PORT ?? DefaultPort}: ${(error as Error).message}`)
    process.exit(1)
  }
}

const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" }

function openInBrowser(url: string): void {
  const command = openers[process.platform] ?? "xdg-open"
  // Where that fails, the printed address is enough.
  spawn(command, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref()
}

const server = await listen()
console.log(`The demo is at ${server.url}`)
if (!server.java) console.log("Java was not found, so the embedded samples cannot be run.")
else if (!server.junit) console.log(NoJUnit)
server.warmUp()
if (process.stdout.isTTY) openInBrowser(server.url)
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => void server.close().then(() => process.exit()))
