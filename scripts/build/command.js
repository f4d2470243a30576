// The package's command, which runs in Node.

import fs from "node:fs"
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

export const commandBuild = {
  input: `${folder}/main.ts`,
  external: /^node:|^@(codemirror|lezer)\//,
  plugins: [...pluginsFor("node20"), javaSources],
  onwarn,
  output: { dir: "dist/cli" },
}
