// `npm run generate:data [-- LATER_JDK]`: remakes the signatures in data/ with the package's own generator. The Java in
// use has to be JDK 17. Given the home of a later one, it also remakes the list of what that adds.

import fs from "node:fs"
import { generateLibrary } from "../src/cli/library"
import { stringify, writeWhole } from "../src/cli/output"
import { library } from "../src/semantics/library/library"
import { compareJdks, laterJdkFile } from "./library/later-jdk"
import { dataFile, jdkRelease, jdkReleaseFile, readData, shipped } from "./library/shipped"

function isKnownByDefault(fullName: string): boolean {
  const [packageName, name] = fullName.split(/\.(?=\w+$)/)
  return library.namesIn(packageName).includes(name)
}

const release = jdkRelease()
if (!release?.startsWith("17")) throw new Error(`The shipped signatures are those of JDK 17, and this is ${release}.`)

fs.writeFileSync(jdkReleaseFile, `${release}\n`)
for (const [name, inputs] of Object.entries(shipped)) writeWhole(await generateLibrary(inputs), dataFile(name))

const [laterJdk] = process.argv.slice(2)
if (laterJdk) {
  process.env.JAVA_HOME = laterJdk
  const { packages } = await generateLibrary(shipped.jdk)
  fs.writeFileSync(laterJdkFile, `${stringify(compareJdks(readData("jdk").packages, packages, isKnownByDefault))}\n`)
}
