// Reads what the compiler and the JVM print, into the shapes of the kotlin-compiler-server protocol.

export interface CompilerDiagnostic {
  interval?: Record<"start" | "end", { line: number; ch: number }>
  message: string
  severity: "ERROR" | "WARNING"
}

export interface ExceptionReport {
  fullName: string
  message: string | null
  stackTrace: { className: string; methodName: string; fileName: string; lineNumber: number }[]
  cause: ExceptionReport | null
}

/** By file name. A message with no place goes under the first file. */
export function readDiagnostics(log: string, fileNames: readonly string[]): Record<string, CompilerDiagnostic[]> {
  const byFile = new Map(fileNames.map(name => [name, [] as CompilerDiagnostic[]]))
  for (const entry of log.replaceAll("\r", "").split(/^(?=(?:\S+:\d+:\d+: )?(?:error|warning): )/m)) {
    const match = /^(?:(\S+):(\d+):(\d+): )?(error|warning): ([^]*?)(?:\n.*\n[ \t]*(\^+))?\s*$/.exec(entry)
    if (!match) continue
    const [, file, row, column, severity, message, carets = "^"] = match,
      line = Number(row) - 1,
      ch = Number(column) - 1
    const list = byFile.get(file) ?? byFile.get(fileNames[0])!
    list.push({
      interval: byFile.has(file) ? { start: { line, ch }, end: { line, ch: ch + carets.length } } : undefined,
      message: message[0].toUpperCase() + message.slice(1),
      severity: severity === "error" ? "ERROR" : "WARNING",
    })
  }
  return Object.fromEntries(byFile)
}

export const UncaughtPrefix = 'Exception in thread "main" '

/** Takes a stack trace without the prefix. */
export function readException(trace: string): ExceptionReport {
  const [own, ...causes] = trace.replaceAll("\r", "").split(/^Caused by: /m),
    [heading] = own.split(/^\t(?:at |\.\.\. )/m)
  const [, fullName, message = null] = /^([^:\s]*)(?:: ([^]*))?/.exec(heading.trimEnd())!
  const stackTrace = Array.from(own.matchAll(/^\tat (?:\S+\/)?(\S+)\.([^.(]+)\(([^:)]*)(?::(\d+))?\)$/gm)).map(
    ([, className, methodName, fileName, line]) => ({
      className,
      methodName,
      fileName,
      lineNumber: line ? Number(line) : -1,
    }),
  )
  return { fullName, message, stackTrace, cause: causes.length ? readException(causes.join("Caused by: ")) : null }
}
