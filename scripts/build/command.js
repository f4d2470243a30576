// The package's command, which runs in Node.

import fs from "node:fs"
import { withoutParts } from "./embed.js"
import { onwarn, pluginsFor } from "./typescript.js"

const folder = "src/cli"

/** The command compiles its Java sources when it runs, and looks for them beside itself. */
const javaSources = {
  generateBundle() {
    for (const fileName of fs.readdirSync(folder).filter(name => name.endsWith(".java"))) {
      this.emitFile({ type: "asset", fileName, source: fs.readFileSync(`${folder}/${fileName}`) })
    }
  },
}

/** The shipped libraries are large, so the command takes them from their entry points. */
const sharedLibraries = {
  resolveId(id) {
    const name = /\/libraries\/([\w-]+)$/.exec(id)?.[1]
    return name && !id.includes("generated") ? { id: `../libraries/${name}.js`, external: true } : null
  },
}

export const commandBuild = {
  input: `${folder}/main.ts`,
  makeAbsoluteExternalsRelative: false,
  external: /^node:|^@(codemirror|lezer)\//,
  plugins: [sharedLibraries, withoutParts, ...pluginsFor("node20"), javaSources],
  onwarn,
  output: { dir: "dist/cli" },
}
