// Reads the source map of a class file (JSR 45). Kotlin numbers the lines of inlined code past the end of the file,
// and this map says where they are from.

export interface SourceLine {
  readonly fileName: string
  readonly lineNumber: number
}

/** As in `+ 2 _Collections.kt`. */
const fileEntry = /^\+ (\d+) (.+)$/gm

/** `230#2,3:6` says that three lines from 230 of file 2 are numbered from 6. `4#1:6,3` gives one line three numbers. */
const lineEntry = /^(\d+)#(\d+)(?:,(\d+))?:(\d+)(?:,(\d+))?$/gm

/** The map is plain text, in an attribute at the end of the class file. */
function smapOf(classFile: Buffer): string {
  const start = classFile.lastIndexOf("SMAP\n")
  return start < 0 ? "" : classFile.toString("utf8", start)
}

function lookUp(smap: string, stratumName: string, line: number): SourceLine | undefined {
  const stratum = smap.split("\n*S ").find(text => text.startsWith(`${stratumName}\n`)) ?? ""
  const fileNames = new Map(Array.from(stratum.matchAll(fileEntry), ([, id, name]) => [id, name]))
  for (const [, sourceStart, fileId, count = "1", start, step = "1"] of stratum.matchAll(lineEntry)) {
    const offset = Math.floor((line - Number(start)) / Number(step))
    const fileName = fileNames.get(fileId)
    if (fileName && offset >= 0 && offset < Number(count)) return { fileName, lineNumber: Number(sourceStart) + offset }
  }
  return undefined
}

/** Where a line of the class is written, and then, if it is inlined, the call that put it there. */
export function sourceLinesOf(classFile: Buffer, line: number): SourceLine[] {
  const smap = smapOf(classFile)
  return ["Kotlin", "KotlinDebug"].flatMap(stratumName => lookUp(smap, stratumName, line) ?? [])
}
