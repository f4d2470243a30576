// Reads the messages that the compiler prints on the command line.

const entryStart = /^(?=(?:\S+:\d+:\d+: )?(?:error|warning): )/m

/** A place, a severity, a message, and then the line of code with carets under it. */
const entryParts = /^(?:(\S+):(\d+):(\d+): )?(error|warning): ([^]*?)(?:\n.*\n[ \t]*(\^+))?\s*$/

/** By file name. A message with no place goes under the first file. */
export function readDiagnostics(log, fileNames) {
  const byFile = new Map(fileNames.map(name => [name, []]))
  for (const entry of log.replaceAll("\r", "").split(entryStart)) {
    const match = entryParts.exec(entry)
    if (!match) continue
    const [, file, row, column, severity, message, carets = "^"] = match
    const start = { line: Number(row) - 1, ch: Number(column) - 1 }
    const end = { line: start.line, ch: start.ch + carets.length }
    const list = byFile.get(file) ?? byFile.get(fileNames[0])
    list.push({
      interval: byFile.has(file) ? { start, end } : undefined,
      message: message[0].toUpperCase() + message.slice(1),
      severity: severity.toUpperCase(),
    })
  }
  return Object.fromEntries(byFile)
}
