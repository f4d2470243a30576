// `npm run generate:data [-- --jdk HOME --coroutines CHECKOUT]`: remakes the signatures in data/ with the package's own
// generator. The Java in use has to be JDK 17. Given a later JDK, or the sources of later coroutines, it also remakes
// the list of what that adds.

import fs from "node:fs"
import { parseArgs } from "node:util"
import { generateLibrary } from "../src/cli/library"
import { writeWhole } from "../src/cli/output"
import { header, type Packages } from "../src/library-file/format"
import { coroutinesIn } from "./library/coroutines"
import { beyondSources } from "./library/klibs"
import { whatAdds } from "./library/later"
import { dataFile, jdkRelease, jdkReleaseFile, readData, shipped } from "./library/shipped"

function writeLater(name: string, later: Packages): void {
  writeWhole({ ...header, packages: whatAdds(readData(name).packages, later) }, dataFile(`${name}-later`))
}

const { values } = parseArgs({ options: { jdk: { type: "string" }, coroutines: { type: "string" } } })

const release = jdkRelease()
if (!release?.startsWith("17")) throw new Error(`The shipped signatures are those of JDK 17, and this is ${release}.`)

fs.writeFileSync(jdkReleaseFile, `${release}\n`)
for (const [name, inputs] of Object.entries(shipped)) writeWhole(await generateLibrary(inputs), dataFile(name))
for (const platform of ["js", "wasm"] as const) writeWhole(beyondSources(platform), dataFile(platform))

if (values.coroutines) writeLater("coroutines", coroutinesIn(values.coroutines))
if (values.jdk) {
  process.env.JAVA_HOME = values.jdk
  writeLater("jdk", (await generateLibrary(shipped.jdk)).packages)
}
