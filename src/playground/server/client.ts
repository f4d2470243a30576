// Talks to a kotlin-compiler-server.

import type { Settings } from "../markup/settings"
import { RunFailure } from "../phrases"
import { isObject, string } from "./json"
import { type CompilerMessage, MainFile, readMessages, readRunResult, type RunResult } from "./protocol"
import { chooseVersion, readVersions, type Version } from "./versions"

/** How much of a server's reason for a refusal is shown. */
const MaxReason = 200

/** A run waits this many milliseconds for the list of versions, or half its own timeout if that is less. */
const MaxVersionsWait = 3000

const versionsByServer = new Map<string, Version[]>()

/** The requests of one sample. Each rejects with a `RunFailure`, also when its signal aborts. */
export class Client {
  private readonly base: string

  constructor(
    server: string,
    private readonly route: string,
    private readonly settings: Settings,
    private readonly dependencies: readonly string[],
  ) {
    this.base = server.replace(/\/+$/, "")
  }

  /** Has the program compiled for its target. On the JVM the server also runs it. */
  async run(code: string, signal: AbortSignal): Promise<RunResult> {
    const { args, target } = this.settings
    const reply = await this.post(this.route, code, args, signal)
    // The reply to a test leaves out its empty members, which may be all of them.
    const isBlank = target.hasTests && isObject(reply) && !Object.keys(reply).length
    return understood(readRunResult(isBlank ? { errors: {} } : reply))
  }

  async check(code: string, signal: AbortSignal): Promise<CompilerMessage[]> {
    return understood(readMessages(await this.post("highlight", code, "", signal)))
  }

  private async post(route: string, code: string, args: string, cancelled: AbortSignal): Promise<unknown> {
    const { timeout, target, forcedVersion } = this.settings
    const version = forcedVersion ?? chooseVersion(await this.listVersions(cancelled), this.settings)
    const api = version ? `api/${encodeURIComponent(version)}` : "api"
    return request(`${this.base}/${api}/compiler/${route}`, timeout, cancelled, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ args, confType: target.id, files: this.files(code) }),
    })
  }

  private files(code: string): object[] {
    const hidden = this.dependencies.map((text, index) => ({ name: `hiddenDependency${index}.kt`, text }))
    return [{ name: MainFile, text: code }, ...hidden].map(file => ({ ...file, publicId: "" }))
  }

  /** Running does not depend on the list, so a server that gives none is only asked again next time. */
  private async listVersions(cancelled: AbortSignal): Promise<Version[]> {
    const known = versionsByServer.get(this.base)
    if (known?.length) return known
    const timeout = Math.min(MaxVersionsWait, this.settings.timeout / 2)
    const versions = await request(`${this.base}/versions`, timeout, cancelled).then(readVersions, () => [])
    versionsByServer.set(this.base, versions)
    return versions
  }
}

async function request(url: string, timeout: number, cancelled: AbortSignal, init?: RequestInit): Promise<unknown> {
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const timer = setTimeout(abort, timeout)
  cancelled.addEventListener("abort", abort)
  if (cancelled.aborted) abort()
  try {
    return await readReply(await fetch(url, { ...init, signal: controller.signal }))
  } catch (error) {
    if (controller.signal.aborted) throw new RunFailure("timedOut", [timeout / 1000])
    throw error instanceof RunFailure ? error : new RunFailure("unreachable")
  } finally {
    clearTimeout(timer)
  }
}

async function readReply(response: Response): Promise<unknown> {
  const reply: unknown = await response.json().catch(() => undefined)
  if (response.ok) return understood(reply)
  // The compiler's service says `message`, and the one for completion `detail`.
  const reason = isObject(reply) ? string(reply.message) || string(reply.detail) : ""
  throw new RunFailure("refused", [response.status, reason.slice(0, MaxReason)])
}

function understood<Reply>(reply: Reply | undefined): Reply {
  if (reply === undefined) throw new RunFailure("notUnderstood")
  return reply
}
