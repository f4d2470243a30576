import type { Listener } from "./reading"

/** In milliseconds. A terminal has one line that is written over, and a log gets a new one each time. */
const TerminalInterval = 100
const LogInterval = 2000

export function reportTo(stream: NodeJS.WriteStream): Listener {
  const interval = stream.isTTY ? TerminalInterval : LogInterval
  let shownAt = -Infinity
  return {
    onWarning: message => say(stream, `Warning: ${message}`),
    onProgress(done, total) {
      if (Date.now() - shownAt < interval) return
      shownAt = Date.now()
      stream.write(`Read ${done} of ${total} classes${stream.isTTY ? "\r" : "\n"}`)
    },
  }
}

/** Prints a line that stays, over that of the progress. */
export function say(stream: NodeJS.WriteStream, message: string): void {
  if (stream.isTTY) stream.clearLine(0)
  stream.write(`${message}\n`)
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`
}
