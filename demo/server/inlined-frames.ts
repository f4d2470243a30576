// Gives the stack frames of inlined code the lines that the program's author can see.

import { unzipSync } from "fflate"
import fs from "node:fs/promises"
import path from "node:path"
import { ProgramJar } from "./compiler/compile"
import type { ExceptionReport, StackFrame } from "./java-output"
import type { Job } from "./job"
import { sourceLinesOf } from "./smap"

export type TraceMapper = (exception: ExceptionReport | null) => ExceptionReport | null

/** Call it before the program runs, since a program may change the files in its folder. */
export async function traceMapperFor({ folder, program }: Job): Promise<TraceMapper> {
  const entries = unzipSync(await fs.readFile(path.join(folder, ProgramJar)))
  const ownFiles = new Set(program.files.map(({ name }) => name))

  // `first { }` gives one frame, for the call. The program's own inline function gives another, for its body.
  function mapFrame(frame: StackFrame): StackFrame[] {
    const classFile = entries[`${frame.className.replaceAll(".", "/")}.class`]
    const lines = classFile ? sourceLinesOf(Buffer.from(classFile), frame.lineNumber) : []
    const ownLines = lines.filter(({ fileName }) => ownFiles.has(fileName))
    return ownLines.length ? ownLines.map(line => ({ ...frame, ...line })) : [{ ...frame, ...lines[0] }]
  }

  const mapTrace: TraceMapper = exception =>
    exception && { ...exception, stackTrace: exception.stackTrace.flatMap(mapFrame), cause: mapTrace(exception.cause) }
  return mapTrace
}
