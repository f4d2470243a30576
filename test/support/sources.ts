import fs from "node:fs"
import path from "node:path"
import { strFromU8, unzipSync } from "fflate"
import { compilerLibrary } from "../../scripts/kotlin-compiler"

const isKotlin = name => /\.kts?$/.test(name)
const source = (name, text) => ({ name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") })

/** The Kotlin files in the source archives of the kotlin-compiler package. */
export function standardLibrary() {
  return fs
    .readdirSync(compilerLibrary(""))
    .filter(name => name.endsWith("-sources.jar"))
    .flatMap(jar =>
      Object.entries(unzipSync(fs.readFileSync(compilerLibrary(jar)), { filter: ({ name }) => isKotlin(name) })).map(
        ([name, bytes]) => source(`${jar}/${name}`, strFromU8(bytes)),
      ),
    )
}

/** A place is a file, a folder, or `stdlib`. */
export function readSources(places) {
  return places.flatMap(place => {
    if (place === "stdlib") return standardLibrary()
    const names = fs.statSync(place).isFile()
      ? [place]
      : fs
          .readdirSync(place, { recursive: true })
          .sort()
          .map(name => path.join(place, name))
    const files = names.filter(name => isKotlin(name) && fs.lstatSync(name).isFile())
    if (!files.length) throw new Error(`There is no Kotlin file in ${place}`)
    return files.map(name => source(name, fs.readFileSync(name, "utf8")))
  })
}
