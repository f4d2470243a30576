// `npm start [-- --allow-origin ORIGIN]`

import { spawn } from "node:child_process"
import { parseArgs } from "node:util"
import { NoJUnit } from "./junit"
import { type DemoServer, startServer } from "./server"

const DefaultPort = 8000

async function listen(): Promise<DemoServer> {
  const { values } = parseArgs({ options: { "allow-origin": { type: "string", multiple: true } } })
  const allowedOrigins = values["allow-origin"]
  const { PORT } = process.env
  try {
    return await startServer({ port: Number(PORT || DefaultPort), allowedOrigins })
  } catch (error) {
    // A page of another origin has the server's port written into it, so for that page no other port will do.
    const mayMove = (error as NodeJS.ErrnoException).code === "EADDRINUSE" && !PORT && !allowedOrigins
    if (mayMove) return startServer({ port: 0 })
    throw error
  }
}

function giveUp({ message }: Error): never {
  console.error(`The demo's server cannot start. ${message}`)
  process.exit(1)
}

const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" }

function openInBrowser(url: string): void {
  const command = openers[process.platform] ?? "xdg-open"
  // Where that fails, the printed address is enough.
  spawn(command, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref()
}

const server = await listen().catch(giveUp)
console.log(`The demo is at ${server.url}`)
if (!server.java) console.log("Java was not found, so the embedded samples cannot be run.")
else if (!server.junit) console.log(NoJUnit)
server.warmUp()
if (process.stdout.isTTY) openInBrowser(server.url)
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => void server.close().then(() => process.exit()))
