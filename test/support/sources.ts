import fs from "node:fs"
import path from "node:path"
import { strFromU8, unzipSync } from "fflate"
import { compilerLibrary } from "../../scripts/kotlin-compiler"

const isKotlin = name => /\.kts?$/.test(name)
const source = (name, text) => ({ name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") })

function sourcesInArchive(jar) {
  const files = unzipSync(fs.readFileSync(compilerLibrary(jar)), { filter: ({ name }) => isKotlin(name) })
  return Object.entries(files).map(([name, bytes]) => source(`${jar}/${name}`, strFromU8(bytes)))
}

/** The Kotlin files in the source archives of the kotlin-compiler package, sorted as those of a folder are. */
export function standardLibrary() {
  const jars = fs.readdirSync(compilerLibrary("")).filter(name => name.endsWith("-sources.jar"))
  return jars.flatMap(sourcesInArchive).sort((a, b) => (a.name < b.name ? -1 : 1))
}

/** The fences of a Markdown text that have a `main`. */
function programsIn({ name, text }) {
  const fences = [...text.matchAll(/^```(?:run-)?kotlin\n(.*?)^```/gms)]
  return fences.map(([, code], i) => source(`${name}#${i}.kt`, code)).filter(({ text }) => text.includes("fun main"))
}

/** A place is a file, a folder, or `stdlib`. A Markdown file gives the programs in it. */
export function readSources(places) {
  return places.flatMap(place => {
    if (place === "stdlib") return standardLibrary()
    const names = fs.statSync(place).isFile()
      ? [place]
      : fs
          .readdirSync(place, { recursive: true })
          .sort()
          .map(name => path.join(place, name))
    const sources = names
      .filter(name => (isKotlin(name) || name.endsWith(".md")) && fs.lstatSync(name).isFile())
      .map(name => source(name, fs.readFileSync(name, "utf8")))
      .flatMap(file => (isKotlin(file.name) ? file : programsIn(file)))
    if (!sources.length) throw new Error(`There is no Kotlin file in ${place}`)
    return sources
  })
}
