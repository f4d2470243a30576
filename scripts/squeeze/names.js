// Finds the property names that nothing outside the script can know, and that are never data.

import fs from "node:fs"
import { isData, walk } from "./tree.js"

/** Our files that name what the page, the server or a program sees. A palette's keys become CSS variables. */
const borders =
  /^(playground\/(types|start|server|standalone|run\/sandbox|page\/discourse|ui\/crosslink)|theme\/palettes)/

const wordsIn = text => text.match(/[\w$]+/g) ?? []

const withoutComments = file => fs.readFileSync(file, "utf8").replace(/^\s*(\/\*\*[^]*?\*\/|\/\/.*)/gm, "")

/** A file of declarations has each member at the start of a line. */
function membersIn(file) {
  const lines = withoutComments(file).matchAll(/^ +(?:(?:abstract|protected|static|readonly|get|set) )*(\w+)/gm)
  return Array.from(lines, ([, name]) => name)
}

/** The names that the script shares with the browser, the page, the server and the other script. */
function outsideNames() {
  const declarations = [
    "node_modules/typescript/lib/lib.dom.d.ts",
    // The page is given an `EditorView`, and nothing of CodeMirror's other packages.
    ...["state", "view"].map(name => `node_modules/@codemirror/${name}/dist/index.d.ts`),
  ]
  const own = fs.readdirSync("src", { recursive: true }).map(file => file.replaceAll("\\", "/"))
  const modes = fs.readFileSync("src/playground/standalone/modes.ts", "utf8").match(/@codemirror\/legacy-modes[\w/]+/g)
  const sources = [
    ...modes.map(name => `node_modules/${name}.js`),
    ...own.filter(file => borders.test(file) && file.endsWith(".ts")).map(file => `src/${file}`),
  ]
  return [...declarations.flatMap(membersIn), ...sources.map(withoutComments).flatMap(wordsIn)]
}

const keyOf = ({ key, computed }) => (computed ? undefined : (key.name ?? key.value))

const keysOf = ({ properties }) => properties.filter(({ key }) => key).map(keyOf)

/**
 * The internal names are those of members and keys, less those that may be data: a word in any string, and the keys
 * of a table. An object counts as a table if one of its keys is never read by name.
 */
export function namesOf(program) {
  const kept = new Set(["constructor", ...outsideNames()])
  const keep = text => wordsIn(text).forEach(word => kept.add(word))
  const members = []
  const objects = []
  const read = new Set()
  walk(program, (node, parent) => {
    if (node.type === "MemberExpression" && !node.computed) {
      const isSet = parent.type === "AssignmentExpression" && parent.left === node
      if (!isSet) read.add(node.property.name)
      else if (node.object.type === "ThisExpression") members.push(node.property.name)
    } else if (node.type === "ObjectPattern") keysOf(node).forEach(key => read.add(key))
    else if (node.type === "ObjectExpression") objects.push(keysOf(node))
    else if (node.type === "MethodDefinition") members.push(keyOf(node))
    else if (node.type === "TemplateElement") keep(node.value.cooked)
    else if (typeof node.value === "string" && !isData(node)) keep(node.value)
  })
  const tables = objects.filter(keys => !keys.every(key => read.has(key)))
  for (const key of tables.flat()) kept.add(key)
  const defined = new Set([...members, ...objects.flat()])
  const internal = [...defined].filter(name => /^[a-z_]\w{2,}$/i.test(name ?? "") && !kept.has(name))
  return { internal, unused: new Set(internal.filter(name => !read.has(name))) }
}
