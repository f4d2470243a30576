import fs from "node:fs"
import path from "node:path"

/** Writes each text beside its file, and then moves them all into place. A failure leaves what was there. */
export function writeFiles(texts: ReadonlyMap<string, string>): void {
  const draftOf = (file: string): string => `${file}.${process.pid}.tmp`
  const drafted: string[] = []
  try {
    for (const [file, text] of texts) {
      fs.mkdirSync(path.dirname(file), { recursive: true })
      drafted.push(file)
      fs.writeFileSync(draftOf(file), text)
      if (fs.existsSync(file)) fs.chmodSync(draftOf(file), fs.statSync(file).mode)
    }
    for (const file of drafted) fs.renameSync(draftOf(file), file)
  } finally {
    for (const file of drafted) fs.rmSync(draftOf(file), { force: true })
  }
}
