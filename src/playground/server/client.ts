// Talks to a kotlin-compiler-server.

import { MainFile, readRunResult, readVersions, type RunResult, type Version } from "./protocol"
import type { Settings } from "../markup/settings"

/** A failure whose message is meant for the reader. */
export class RunFailure extends Error {}

type Connection = Pick<Settings, "timeout" | "args" | "version" | "minVersion"> & { readonly server: string }

const versionsByServer = new Map<string, Version[]>()

const compareVersions = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true })

export function chooseVersion(
  listed: readonly Version[],
  { version, minVersion }: Pick<Settings, "version" | "minVersion">,
): string | undefined {
  if (!listed.length) return version
  const names = listed.map(({ name }) => name).sort(compareVersions),
    newest = names[names.length - 1]
  const stable = listed.find(item => item.stable)?.name ?? newest
  if (minVersion) return compareVersions(stable, minVersion) >= 0 ? stable : newest
  return version && names.includes(version) ? version : stable
}

/** Running does not depend on the list, so a server that gives none is only asked again next time. */
async function listVersions(base: string, signal: AbortSignal): Promise<Version[]> {
  let versions = versionsByServer.get(base)
  if (!versions) {
    versions = await fetch(`${base}/versions`, { signal })
      .then(response => (response.ok ? response.json() : null))
      .then(readVersions, () => [])
    if (versions.length) versionsByServer.set(base, versions)
  }
  return versions
}

async function request(
  connection: Connection,
  files: readonly { name: string; text: string }[],
  signal: AbortSignal,
): Promise<RunResult> {
  const base = connection.server.replace(/\/+$/, ""),
    version = chooseVersion(await listVersions(base, signal), connection)
  const response = await fetch(`${base}/api/${version ? `${encodeURIComponent(version)}/` : ""}compiler/run`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({
      args: connection.args,
      confType: "java",
      files: files.map(file => ({ ...file, publicId: "" })),
    }),
    signal,
  })
  const reply: unknown = await response.json().catch(() => undefined)
  if (!response.ok) {
    const detail = (reply as { detail?: unknown } | null | undefined)?.detail
    throw new RunFailure(
      `The server answered with error ${response.status}.${typeof detail === "string" ? ` ${detail.slice(0, 200)}` : ""}`,
    )
  }
  const result = readRunResult(reply)
  if (!result) throw new RunFailure("The server's answer could not be understood.")
  return result
}

/** Compiles and runs a program. Rejects with a `RunFailure`, also when `cancelled` aborts. */
export async function runProgram(
  connection: Connection,
  code: string,
  dependencies: readonly string[],
  cancelled: AbortSignal,
): Promise<RunResult> {
  const files = [
    { name: MainFile, text: code },
    ...dependencies.map((text, i) => ({ name: `hiddenDependency${i}.kt`, text })),
  ]
  const controller = new AbortController(),
    timer = setTimeout(() => controller.abort(), connection.timeout)
  cancelled.addEventListener("abort", () => controller.abort())
  try {
    return await request(connection, files, controller.signal)
  } catch (error) {
    if (controller.signal.aborted)
      throw new RunFailure(`The server did not answer within ${connection.timeout / 1000} seconds.`)
    throw error instanceof RunFailure ? error : new RunFailure("The server could not be reached.")
  } finally {
    clearTimeout(timer)
  }
}
