// Decides which requests are answered, and reads their bodies.

import type { IncomingMessage } from "node:http"
import type { Limits } from "./limits"
import type { Program } from "./run-program"

export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail)
  }
}

/**
 * The server runs code, so only its own pages may use it. Checking Origin stops other sites, and
 * checking Host stops a site that has pointed its own name at this machine.
 */
export function checkCaller({ headers: { host = "", origin }, socket }: IncomingMessage): void {
  if (!["localhost", "127.0.0.1"].some(name => host === `${name}:${socket.localPort}`))
    throw new Refusal(403, "This server answers only to localhost.")
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, "This server answers only its own pages.")
}

export async function readProgram(request: IncomingMessage, limits: Limits): Promise<Program> {
  if (!/^application\/json\b/i.test(request.headers["content-type"] ?? ""))
    throw new Refusal(415, "The request has to be JSON.")
  const { files, args = "", confType = "java" } = parseObject(await readBody(request, limits.requestBytes))
  if (confType !== "java") throw new Refusal(400, "Only the java target can be run here.")
  if (typeof args !== "string" || args.includes("\0")) throw new Refusal(400, "args has to be text.")
  if (!Array.isArray(files) || !files.length || files.length > limits.files || !files.every(isSourceFile)) {
    throw new Refusal(
      400,
      `files has to list 1 to ${limits.files} files, each with a text and a plain name such as File.kt.`,
    )
  }
  if (new Set(files.map(({ name }) => name.toLowerCase())).size < files.length)
    throw new Refusal(400, "Two files have the same name.")
  return { files, args }
}

function isSourceFile(file: Partial<Record<"name" | "text", unknown>> | null): file is Program["files"][number] {
  return typeof file?.text === "string" && typeof file.name === "string" && /^\w{1,64}\.kt$/.test(file.name)
}

function readBody(request: IncomingMessage, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let bytes = 0
    request
      .on("error", reject)
      .on("end", () => resolve(Buffer.concat(chunks).toString()))
      .on("data", (chunk: Buffer) => {
        if ((bytes += chunk.length) > maxBytes)
          reject(new Refusal(413, `The program is larger than ${maxBytes / 1024} KiB.`))
        else chunks.push(chunk)
      })
  })
}

function parseObject(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body)) as Record<string, unknown>
  } catch {
    throw new Refusal(400, "The request is not valid JSON.")
  }
}
