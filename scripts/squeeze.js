// A Rollup plugin for the standalone scripts: a pass of terser after esbuild's, which also shortens internal names.

import fs from "node:fs"
import { minify } from "terser"

const libraries = [
  ...["state", "view", "language", "lint", "autocomplete", "commands"].map(name => `@codemirror/${name}`),
  ...["common", "lr", "highlight"].map(name => `@lezer/${name}`),
]

const wordsIn = text => text.match(/[\w$]+/g) ?? []

/** The names that the script shares with the browser, the page, the server and the other script. */
function outsideNames() {
  const playground = fs.readdirSync("src/playground", { recursive: true }).filter(file => file.endsWith(".ts"))
  const modes = fs.readFileSync("src/playground/standalone/modes.ts", "utf8").match(/@codemirror\/legacy-modes[\w/]+/g)
  const files = [
    "node_modules/typescript/lib/lib.dom.d.ts",
    ...libraries.map(name => `node_modules/${name}/dist/index.d.ts`),
    ...modes.map(name => `node_modules/${name}.js`),
    ...playground.map(file => `src/playground/${file}`),
  ]
  const withoutComments = file => fs.readFileSync(file, "utf8").replace(/^\s*(\/\*\*[^]*?\*\/|\/\/.*)/gm, "")
  return files.flatMap(file => wordsIn(withoutComments(file)))
}

function visit(node, enter) {
  enter(node)
  for (const child of Object.values(node).flat()) if (child?.type) visit(child, enter)
}

/** The members of classes whose names cannot be data: they stand in no string and are the key of no object literal. */
function internalMembers(program) {
  const members = new Set()
  const kept = new Set(outsideNames())
  const keep = text => wordsIn(text).forEach(word => kept.add(word))
  visit(program, node => {
    const isOwnField = node.type === "AssignmentExpression" && node.left.object?.type === "ThisExpression"
    if (isOwnField && !node.left.computed) members.add(node.left.property.name)
    else if (node.type === "MethodDefinition" && !node.computed) members.add(node.key.name)
    else if (node.type === "ObjectExpression") node.properties.forEach(({ key }) => kept.add(key?.name))
    else if (node.type === "TemplateElement") keep(node.value.cooked)
    else if (typeof node.value === "string") keep(node.value)
  })
  return [...members].filter(name => /^\w+$/.test(name ?? "") && !kept.has(name))
}

export function squeeze(banner) {
  return {
    name: "squeeze",
    renderChunk(code) {
      const internal = new RegExp(`^(${internalMembers(this.parse(code)).join("|")})$`)
      return minify(code, {
        ecma: 2020,
        compress: { passes: 2 },
        mangle: { properties: { regex: internal } },
        // ASCII, so that it works on a page in any encoding.
        format: { ascii_only: true, preamble: banner },
      })
    },
  }
}
