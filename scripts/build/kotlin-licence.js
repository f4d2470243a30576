// The standard library's declarations and KDoc are made from its sources, so the package carries their licence.

import fs from "node:fs"
import { createRequire } from "node:module"

const { resolve } = createRequire(import.meta.url)

const heading = "The declarations and KDoc of Kotlin's libraries in this package are under this licence."

export const kotlinLicence = {
  name: "kotlin-licence",
  generateBundle() {
    const texts = ["NOTICE", "LICENSE"].map(name => fs.readFileSync(resolve(`kotlin-compiler/license/${name}.txt`)))
    this.emitFile({ type: "asset", fileName: "KOTLIN-LICENSE.txt", source: [heading, ...texts].join("\n\n") })
  },
}
