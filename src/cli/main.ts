#!/usr/bin/env node
// The package's command.

import { misuse } from "./arguments"
import { help } from "./help"
import { Problem, reportProblem } from "./problem"

/** Each is loaded only when it is run, so that `check` starts quickly. */
const commands = new Map<string, () => Promise<{ run(args: string[]): Promise<void> | void }>>([
  ["check", () => import("./check")],
  ["format", () => import("./format")],
  ["library", () => import("./library-command")],
])

async function main([name, ...args]: string[]): Promise<void> {
  if ([name, ...args].some(arg => arg === "--help" || arg === "-h")) return void process.stdout.write(help)
  const load = commands.get(name)
  const names = [...commands.keys()].map(each => `\`${each}\``).join(", ")
  if (!load) misuse(`${name ? `There is no command \`${name}\`` : "Name a command"}. The commands are ${names}.`)
  await (await load()).run(args)
}

// A reader such as `head` may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error
})

try {
  await main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof Problem)) throw error
  reportProblem(error)
}
