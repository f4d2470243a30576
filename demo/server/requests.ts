// Reads the bodies of requests, and refuses those that are not programs.

import type { IncomingMessage } from "node:http"
import type { Limits } from "./limits"
import type { Program, SourceFile, Target } from "./program"

export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail)
  }
}

/** The first of `targets` is the default. */
export async function readProgram(
  request: IncomingMessage,
  targets: readonly Target[],
  limits: Limits,
): Promise<Program> {
  const isJson = /^application\/json\b/i.test(request.headers["content-type"] ?? "")
  if (!isJson) throw new Refusal(415, "The request has to be JSON.")
  const body = await readBody(request, limits.requestBytes)
  const { files, args = "", confType = targets[0] } = parseObject(body)
  return { target: readTarget(confType, targets), args: readArgs(args), files: readFiles(files, limits.files) }
}

function readTarget(confType: unknown, targets: readonly Target[]): Target {
  const target = targets.find(name => name === confType)
  if (!target) throw new Refusal(400, `Here confType has to be ${targets.join(" or ")}.`)
  return target
}

function readArgs(args: unknown): string[] {
  if (typeof args !== "string" || args.includes("\0")) throw new Refusal(400, "args has to be text.")
  return args.split(" ").filter(Boolean)
}

function readFiles(files: unknown, maxCount: number): SourceFile[] {
  const isList = Array.isArray(files) && files.length > 0 && files.length <= maxCount
  if (!isList || !files.every(isSourceFile))
    throw new Refusal(
      400,
      `files has to list 1 to ${maxCount} files, each with a text and a plain name such as File.kt.`,
    )
  // Some file systems ignore case.
  const names = new Set(files.map(({ name }) => name.toLowerCase()))
  if (names.size < files.length) throw new Refusal(400, "Two files have the same name.")
  return files
}

function isSourceFile(file: Partial<Record<keyof SourceFile, unknown>> | null): file is SourceFile {
  return typeof file?.text === "string" && typeof file.name === "string" && /^\w{1,64}\.kt$/.test(file.name)
}

function readBody(request: IncomingMessage, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let bytes = 0
    request.on("error", reject)
    request.on("end", () => resolve(Buffer.concat(chunks).toString()))
    request.on("data", (chunk: Buffer) => {
      bytes += chunk.length
      if (bytes > maxBytes) reject(new Refusal(413, `The program is larger than ${maxBytes / 1024} KiB.`))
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
