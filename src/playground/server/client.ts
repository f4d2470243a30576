// Talks to a kotlin-compiler-server.

import type { Settings } from "../markup/settings"
import { RunFailure } from "../phrases"
import { isObject, string } from "./json"
import { type CompilerMessage, hiddenFileName, MainFile, readMessages, readRunResult, type RunResult } from "./protocol"
import { chooseVersion, readVersions, type Version } from "./versions"

/** How much of a server's reason for a refusal is shown. */
const MaxReason = 200

/** A run waits this many milliseconds for the list of versions, or half its own timeout if that is less. */
const MaxVersionsWait = 3000

const versionsByServer = new Map<string, Version[]>()

/** The addresses that a server lacks, and has an older route for. */
const unknownRoutes = new Set<string>()

/** A gateway answers an unknown route with 403, or without CORS headers, which looks like no answer at all. */
function mayLackRoute(error: unknown): boolean {
  if (!(error instanceof RunFailure)) return false
  return error.phrase === "unreachable" || (error.phrase === "refused" && [403, 404, 405].includes(+error.values[0]))
}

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
    const reply = await this.postProgram(await this.apiAddress(signal), this.body(code, args), signal)
    // The reply to a test leaves out its empty members, which may be all of them.
    const isBlank = target.hasTests && isObject(reply) && !Object.keys(reply).length
    return understood(readRunResult(isBlank ? { errors: {} } : reply))
  }

  async check(code: string, signal: AbortSignal): Promise<CompilerMessage[]> {
    const api = await this.apiAddress(signal)
    return understood(readMessages(await this.post(`${api}/highlight`, this.body(code, ""), signal)))
  }

  /** Only a translation has an older route, and asking for one twice runs nothing twice. */
  private async postProgram(api: string, body: string, signal: AbortSignal): Promise<unknown> {
    const { oldRoute } = this.settings.target
    const address = `${api}/${this.route}`
    try {
      if (!unknownRoutes.has(address)) return await this.post(address, body, signal)
    } catch (error) {
      if (!oldRoute || !mayLackRoute(error)) throw error
    }
    unknownRoutes.delete(address)
    const reply = await this.post(`${api}/${oldRoute}`, body, signal)
    unknownRoutes.add(address)
    return reply
  }

  private post(address: string, body: string, cancelled: AbortSignal): Promise<unknown> {
    const headers = { "Content-Type": "application/json" }
    return request(address, this.settings.timeout, cancelled, { method: "POST", headers, body })
  }

  private async apiAddress(cancelled: AbortSignal): Promise<string> {
    const version = this.settings.forcedVersion ?? chooseVersion(await this.listVersions(cancelled), this.settings)
    return `${this.base}/${version ? `api/${encodeURIComponent(version)}` : "api"}/compiler`
  }

  private body(code: string, args: string): string {
    return JSON.stringify({ args, confType: this.settings.target.id, files: this.files(code) })
  }

  private files(code: string): object[] {
    const hidden = this.dependencies.map((text, index) => ({ name: hiddenFileName(index), text }))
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
